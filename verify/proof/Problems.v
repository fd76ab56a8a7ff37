(** The six problems as set systems, in standard position. This is part of the solver.
    Theorems.v says on its own what the answers should mean. *)

From Coq Require Import QArith.
From Diskcover Require Import Algorithm.

Record point := { px : Q; py : Q; point_weight : Q }.
Record disk := { cx : Q; cy : Q; radius_squared : Q; disk_weight : Q }.
Record halfplane := { a : Q; b : Q; c : Q; halfplane_weight : Q }.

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
