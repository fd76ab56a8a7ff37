(** The problems as set systems, in standard position. This is part of the solver.
    Meaning.v says on its own what the answers should mean. *)

From Coq Require Import QArith.
From Diskcover Require Import Meaning Algorithm.

(** These take y to [level] − y. *)
Definition mirror_point (level : Q) (p : point) :=
  Build_point (px p) (level - py p) (point_weight p).
Definition mirror_disk (level : Q) (d : disk) :=
  Build_disk (cx d) (level - cy d) (radius_squared d) (disk_weight d).

Definition disk_holds (d : disk) (p : point) : bool :=
  let dx := px p - cx d in
  let dy := py p - cy d in
  Qle_bool (dx * dx + dy * dy) (radius_squared d).

Definition halfplane_holds (h : halfplane) (p : point) : bool :=
  Qle_bool (a h * px p + b h * py p) (c h).

(** These two serve both equal disks and disks that are centred on the line. *)
Definition cover_by_disks : system point disk :=
  {| covers := disk_holds; weight := disk_weight; key := px |}.

Definition hit_disks : system disk point :=
  {| covers := fun p d => disk_holds d p; weight := point_weight; key := cx |}.

Definition cover_by_halfplanes : system point halfplane :=
  {| covers := halfplane_holds; weight := halfplane_weight; key := px |}.

(** The key is the slope of the boundary. *)
Definition hit_halfplanes : system halfplane point :=
  {| covers := fun p h => halfplane_holds h p; weight := point_weight;
     key := fun h => - (a h / b h) |}.
