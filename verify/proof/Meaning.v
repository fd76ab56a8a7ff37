(** What an instance is, and what an answer says about it. All numbers are rationals. Items may
    repeat, or lie on boundaries. *)

From Coq Require Import List ZArith QArith.

Record point := { px : Q; py : Q; point_weight : Q }.
Record disk := { cx : Q; cy : Q; radius_squared : Q; disk_weight : Q }.
Record halfplane := { a : Q; b : Q; c : Q; halfplane_weight : Q }.

Definition in_disk (p : point) (d : disk) : Prop :=
  (px p - cx d) * (px p - cx d) + (py p - cy d) * (py p - cy d) <= radius_squared d.

Definition in_halfplane (p : point) (h : halfplane) : Prop :=
  a h * px p + b h * py p <= c h.

Inductive instance :=
  | DisksCover (points : list point) (disks : list disk)
  | DisksHit (points : list point) (disks : list disk)
  | HalfplanesCover (points : list point) (halfplanes : list halfplane)
  | HalfplanesHit (points : list point) (halfplanes : list halfplane).

(** An answer names candidates or demands by their indices, which count from 0. *)
Inductive answer :=
  | Optimal (weight : Q) (selected : list Z)
  | Infeasible (uncovered : list Z).

Definition is_at {T} (items : list T) (index : Z) (item : T) : Prop :=
  (0 <= index)%Z /\ nth_error items (Z.to_nat index) = Some item.

Section Meaning.
  Context {D C : Type} (demands : list D) (candidates : list C).
  Variables (reaches : C -> D -> Prop) (price : C -> Q).

  Definition weight_of (selection : list C) : Q :=
    fold_right (fun c sum => price c + sum) 0 selection.

  Definition is_solution (selection : list C) : Prop :=
    (forall c, In c selection -> In c candidates) /\
    (forall d, In d demands -> exists c, In c selection /\ reaches c d).

  Definition is_optimal (selection : list C) : Prop :=
    is_solution selection /\
    forall other, is_solution other -> weight_of selection <= weight_of other.

  Definition is_right (given : answer) : Prop :=
    match given with
    | Optimal weight selected =>
        exists selection, Forall2 (is_at candidates) selected selection /\
                          is_optimal selection /\ weight_of selection == weight
    | Infeasible uncovered =>
        (forall selection, ~ is_solution selection) /\
        forall index, In index uncovered ->
          exists d, is_at demands index d /\ forall c, In c candidates -> ~ reaches c d
    end.
End Meaning.

(** In a cover the points are the demands, and in a hit they are the candidates. *)
Definition is_right_for (given : instance) : answer -> Prop :=
  match given with
  | DisksCover points disks => is_right points disks (fun d p => in_disk p d) disk_weight
  | DisksHit points disks => is_right disks points in_disk point_weight
  | HalfplanesCover points halfplanes =>
      is_right points halfplanes (fun h p => in_halfplane p h) halfplane_weight
  | HalfplanesHit points halfplanes => is_right halfplanes points in_halfplane point_weight
  end.
