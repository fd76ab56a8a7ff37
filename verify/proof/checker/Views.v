(** How an instance looks to a sweep in any direction, and the tests of the hypotheses.
    Nothing here is proven yet.

    Lengths are measured along and across a direction of any length. That turns the plane, and
    scales each squared length by one factor, so no root appears. *)

From Coq Require Import Bool List QArith Qabs Qminmax.
From Diskcover Require Import Lists Rationals Meaning Algorithm Problems Anchors.
Import ListNotations.

Record view (D C : Type) := {
  swept : system D C;
  (** Tests that these candidates have no ABA pattern among themselves. *)
  is_family : list C -> bool;
  (** Divides the candidates in two, in case they are not one family. *)
  is_in_first_family : C -> bool;
  (** The optimum by another way, in case they are not two families either. *)
  last_resort : option (unit -> option Q);
  (** A candidate covers only demands whose key is within its reach of its place. *)
  place : C -> Q;
  reach_squared : C -> option Q;
}.
Arguments swept {D C}.
Arguments is_family {D C}.
Arguments is_in_first_family {D C}.
Arguments last_resort {D C}.
Arguments place {D C}.
Arguments reach_squared {D C}.

Definition are_equal (values : list Q) : bool :=
  match values with
  | [] => true
  | first :: _ => forallb (Qeq_bool first) values
  end.

Definition greatest (start : Q) (values : list Q) : Q := long_fold Qmax start values.

Definition none_exceeds (lows highs : list Q) : bool :=
  match lows with
  | [] => true
  | first :: _ => forallb (Qle_bool (greatest first lows)) highs
  end.

Section Views.
  Variables dx dy : Q.

  Definition along (x y : Q) : Q := dx * x + dy * y.
  Definition across (x y : Q) : Q := dx * y - dy * x.
  Definition length_squared : Q := dx * dx + dy * dy.

  Definition point_key (p : point) : Q := along (px p) (py p).
  Definition disk_key (d : disk) : Q := along (cx d) (cy d).
  Definition point_height (p : point) : Q := across (px p) (py p).
  Definition disk_height (d : disk) : Q := across (cx d) (cy d).

  (** This is positive if the halfplane lies under its boundary, and negative if over it. *)
  Definition facing (h : halfplane) : Q := across (a h) (b h).

  (** The slope of the boundary, seen with the halfplane beneath it. *)
  Definition slope (h : halfplane) : Q := - (along (a h) (b h) / Qabs (facing h)).

  (** The centres are collinear, or the disks are equal and a line parts them from the points. *)
  Definition disks_allow_a_sweep (points : list point) (disks : list disk) : bool :=
    let of_points := long_map point_height points in
    let of_centres := long_map disk_height disks in
    are_equal of_centres
    || are_equal (long_map radius_squared disks)
       && (none_exceeds of_centres of_points || none_exceeds of_points of_centres).

  Definition disks_cover_view (points : list point) : view point disk := {|
    swept := {| covers := disk_holds; weight := disk_weight; key := point_key |};
    is_family := disks_allow_a_sweep points;
    is_in_first_family d := forallb (fun p => Qle_bool (point_height p) (disk_height d)) points;
    last_resort := None;
    place := disk_key;
    reach_squared d := Some (length_squared * radius_squared d);
  |}.

  Definition disks_hit_view (disks : list disk) : view disk point :=
    let widest := greatest 0 (long_map radius_squared disks) in {|
    swept := {| covers p d := disk_holds d p; weight := point_weight; key := disk_key |};
    is_family points := disks_allow_a_sweep points disks;
    is_in_first_family p := forallb (fun d => Qle_bool (disk_height d) (point_height p)) disks;
    last_resort := None;
    place := point_key;
    reach_squared _ := Some (length_squared * widest);
  |}.

  Definition halfplanes_cover_view : view point halfplane := {|
    swept := {| covers := halfplane_holds; weight := halfplane_weight; key := point_key |};
    is_family halfplanes := forallb (fun h => Qle_bool 0 (facing h)) halfplanes
                            || forallb (fun h => Qle_bool (facing h) 0) halfplanes;
    is_in_first_family h := Qle_bool 0 (facing h);
    last_resort := None;
    place h := - slope h;
    reach_squared _ := None;
  |}.

  Definition halfplanes_hit_view points (halfplanes : list halfplane) : view halfplane point := {|
    swept := {| covers p h := halfplane_holds h p; weight := point_weight; key := slope |};
    is_family _ := forallb (fun h => Qlt_bool 0 (facing h)) halfplanes
                   || forallb (fun h => Qlt_bool (facing h) 0) halfplanes;
    is_in_first_family _ := true;
    last_resort := Some (fun _ => hit_optimum points halfplanes);
    place := point_key;
    reach_squared _ := None;
  |}.
End Views.
