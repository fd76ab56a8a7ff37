(** Algorithm 1 of the paper (section 3.1). It works on any set system, and nothing here is proven
    yet. *)

From Coq Require Import List QArith.
From Diskcover Require Import Sorting.
Import ListNotations.

(** Demands of type [D] are to be covered by candidates of type [C]. *)
Record system (D C : Type) := {
  covers : C -> D -> bool;
  weight : C -> Q;
  (** Demands are swept in the order of their keys. *)
  key : D -> Q;
}.
Arguments covers {D C}.
Arguments weight {D C}.
Arguments key {D C}.

Section Algorithm.
  Context {D C : Type} (system : system D C).

  (** Demands in sweep order, each with its δ. *)
  Definition trace := list (D * Q).

  Definition total (selection : list C) : Q :=
    fold_right (fun c sum => weight system c + sum) 0 selection.

  (** The last δ, or [delta] if there is none. *)
  Fixpoint final (delta : Q) (steps : trace) : Q :=
    match steps with
    | [] => delta
    | (_, next) :: rest => final next rest
    end.

  (** A disk with its cost. In place of backtracking, it carries a selection of that weight. *)
  Record entry := { candidate : C; cost : Q; picks : list C }.

  (** FindMinCost: the cheapest entry that covers [p]. [None] stands for ∞. *)
  Fixpoint find_min_cost (p : D) (entries : list entry) : option entry :=
    match entries with
    | [] => None
    | e :: others =>
        let best := find_min_cost p others in
        if covers system (candidate e) p then
          match best with
          | Some b => if Qle_bool (cost e) (cost b) then Some e else best
          | None => Some e
          end
        else best
    end.

  Definition restart (c : C) (delta : Q) (chosen : list C) : entry :=
    {| candidate := c; cost := weight system c + delta; picks := c :: chosen |}.

  (** ResetCost, for one entry. *)
  Definition reset_cost (p : D) (delta : Q) (chosen : list C) (e : entry) : entry :=
    if covers system (candidate e) p then e else restart (candidate e) delta chosen.

  (** The trace of the remaining points, and the last selection. [Qred] cancels a fraction. *)
  Fixpoint sweep (points : list D) (entries : list entry) (chosen : list C)
      : option (trace * list C) :=
    match points with
    | [] => Some ([], chosen)
    | p :: rest =>
        match find_min_cost p entries with
        | None => None
        | Some best =>
            let delta := Qred (cost best) in
            match sweep rest (map (reset_cost p delta (picks best)) entries) (picks best) with
            | None => None
            | Some (steps, selection) => Some ((p, delta) :: steps, selection)
            end
        end
    end.

  Definition sort (points : list D) : list D := sort_by (key system) points.

  (** The optimum δ_n and a selection, or [None] for an infeasible instance. *)
  Definition solve (demands : list D) (candidates : list C) : option (Q * list C) :=
    match sweep (sort demands) (map (fun c => restart c 0 []) candidates) [] with
    | None => None
    | Some (steps, selection) => Some (final 0 steps, selection)
    end.
End Algorithm.
