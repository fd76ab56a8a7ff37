(** Algorithm 2 of the paper, on the data structure of its sections 4.1 to 4.3.
    It works on any set system and any hierarchy, and nothing here is proven yet. *)

From Coq Require Import Bool List QArith.
From Diskcover Require Import Algorithm.
From Diskcover Require Export Costs.
Import ListNotations.

(** * The hierarchy *)

(** A path names an element below a cell, by the position of each member on the way down. *)
Definition path := list nat.

Definition has (paths : list path) (e : path) : bool :=
  if in_dec (list_eq_dec Nat.eq_dec) e paths then true else false.

Fixpoint change_nth {T} (i : nat) (change : T -> T) (items : list T) : list T :=
  match items, i with
  | [], _ => []
  | item :: rest, O => change item :: rest
  | item :: rest, S j => item :: change_nth j change rest
  end.

(** The members of a cell are its children C(σ), or the dual points Q(σ) of a leaf. *)
Inductive hierarchy (C : Type) :=
  | dual_point (q : C)
  | cell (members : list (hierarchy C)).
Arguments dual_point {C}.
Arguments cell {C}.

(** The hierarchy with the variables of section 4.1. 𝓛(σ) is [listed], as paths from σ. *)
Inductive element (C : Type) :=
  | PointState (q : C) (lambda : Q)
  | CellState (lambda : Q) (min_cost : option Q) (listed : list path) (members : list (element C)).
Arguments PointState {C}.
Arguments CellState {C}.

Section Structure.
  Context {D C : Type} (system : system D C).

  (** Q(σ). *)
  Fixpoint points_in (h : hierarchy C) : list C :=
    match h with
    | dual_point q => [q]
    | cell members => flat_map points_in members
    end.

  Fixpoint part_at (h : hierarchy C) (e : path) : option (hierarchy C) :=
    match e, h with
    | [], _ => Some h
    | i :: rest, cell members =>
        match nth_error members i with Some member => part_at member rest | None => None end
    | _ :: _, dual_point _ => None
    end.

  (** * The variables (section 4.1) *)

  Fixpoint shape (x : element C) : hierarchy C :=
    match x with
    | PointState q _ => dual_point q
    | CellState _ _ _ members => cell (map shape members)
    end.

  Definition lambda (x : element C) : Q :=
    match x with PointState _ value | CellState value _ _ _ => value end.

  Definition member (x : element C) (i : nat) : option (element C) :=
    match x with PointState _ _ => None | CellState _ _ _ members => nth_error members i end.

  Fixpoint element_at (x : element C) (e : path) : option (element C) :=
    match e with
    | [] => Some x
    | i :: rest => match member x i with Some y => element_at y rest | None => None end
    end.

  (** The λ of an element, plus those of all cells above it. *)
  Fixpoint lambda_sum (x : element C) (e : path) : Q :=
    lambda x + match e with
               | [] => 0
               | i :: rest => match member x i with Some y => lambda_sum y rest | None => 0 end
               end.

  (** An element's term in the minimum of Invariant 2. The heap 𝓗(σ) is that minimum for a leaf. *)
  Definition term (x : element C) : option Q :=
    match x with
    | PointState q value => Some (weight system q + value)
    | CellState value min_cost _ _ => raise value min_cost
    end.

  (** A cell whose minCost is pulled up from its members. *)
  Definition pulled_up (value : Q) (listed : list path) (members : list (element C)) : element C :=
    CellState value (least (map term members)) listed members.

  (** The initialisation: each λ is 0, each list is empty, and minCost is set from the leaves up. *)
  Fixpoint preprocess (h : hierarchy C) : element C :=
    match h with
    | dual_point q => PointState q 0
    | cell members => pulled_up 0 [] (map preprocess members)
    end.

  (** * The walk over L(d_i), which is [crossed] (sections 4.2 and 4.3) *)

  Definition members_of (h : hierarchy C) (sigma : path) : list path :=
    match part_at h sigma with
    | Some (cell members) => map (fun i => sigma ++ [i]) (seq 0 (length members))
    | _ => []
    end.

  (** The points of the leaves of L_1, and the children of the cells of L_2 that are not crossed. *)
  Definition fringe (h : hierarchy C) (crossed : list path) : list path :=
    filter (fun e => negb (has crossed e)) (flat_map (members_of h) crossed).

  Definition points_at (h : hierarchy C) (e : path) : list C :=
    match part_at h e with Some part => points_in part | None => [] end.

  (** The fringe inside d_i, with L_3, or outside it, with L_4. Any one point tells the side of a
      cell, and an empty cell is on neither. *)
  Definition on_side (is_inside : bool) (h : hierarchy C) (crossed : list path) (p : D) :=
    filter (fun e => match points_at h e with
                     | q :: _ => eqb (covers system q p) is_inside
                     | [] => false
                     end) (fringe h crossed).

  (** Tests the hypothesis of Theorems.v. *)
  Definition fits (h : hierarchy C) (crossed : list path) (p : D) : bool :=
    has crossed []
    && forallb (fun sigma => match part_at h sigma with Some (cell _) => true | _ => false end)
               crossed
    && forallb (fun e => forallb (fun q => covers system q p) (points_at h e)
                         || forallb (fun q => negb (covers system q p)) (points_at h e))
               (fringe h crossed).

  (** * FindMinCost (section 4.2) *)

  (** The term of an element, plus the λ of all cells above it. *)
  Fixpoint least_cost_in (x : element C) (e : path) : option Q :=
    match e with
    | [] => term x
    | i :: rest =>
        match member x i with Some y => raise (lambda x) (least_cost_in y rest) | None => None end
    end.

  (** The paper's α. *)
  Definition FindMinCost (h : hierarchy C) (crossed : list path) (p : D) (root : element C) :=
    least (map (least_cost_in root) (on_side true h crossed p)).

  (** * ResetCost (section 4.3) *)

  Definition with_lambda (value : Q) (x : element C) : element C :=
    match x with
    | PointState q _ => PointState q value
    | CellState _ min_cost listed members => CellState value min_cost listed members
    end.

  (** Sets λ(e) = 0, and updates minCost in the cells above e. *)
  Fixpoint set_to_zero (e : path) (x : element C) : element C :=
    match e, x with
    | [], _ => with_lambda 0 x
    | i :: rest, CellState value _ listed members =>
        pulled_up value listed (change_nth i (set_to_zero rest) members)
    | _ :: _, PointState _ _ => x
    end.

  Definition list_of (x : element C) : list path :=
    match x with PointState _ _ => [] | CellState _ _ listed _ => listed end.

  (** Sets λ(e) = 0 for each e in the list 𝓛 of [x], and empties that list. *)
  Definition clear_list (x : element C) : element C :=
    match fold_right set_to_zero x (list_of x) with
    | CellState value min_cost _ members => CellState value min_cost [] members
    | point => point
    end.

  Definition add_once (e : path) (listed : list path) : list path :=
    if has listed e then listed else e :: listed.

  (** Processes one element e outside d_i. On the way down, [amount] loses the λ of each cell. So
      λ(e) becomes δ_i − Σ λ, after its list is cleared. On the way up, each cell updates its
      minCost and lists e. *)
  Fixpoint reset_element (amount : Q) (e : path) (x : element C) : element C :=
    match e, x with
    | [], _ => with_lambda (Qred amount) (clear_list x)
    | i :: rest, CellState value _ listed members =>
        let members := change_nth i (reset_element (amount - value) rest) members in
        pulled_up value (add_once e listed) members
    | _ :: _, PointState _ _ => x
    end.

  Definition ResetCost (h : hierarchy C) (crossed : list path) (p : D) (delta : Q)
      (root : element C) : element C :=
    fold_left (fun x e => reset_element delta e x) (on_side false h crossed p) root.

  (** * Algorithm 2 *)

  (** The δ values of the remaining points, or [None] if one is ∞. [L] gives each its L(d_i). *)
  Fixpoint dual_sweep (h : hierarchy C) (L : D -> list path) (points : list D) (root : element C)
      : option (list Q) :=
    match points with
    | [] => Some []
    | p :: rest =>
        match FindMinCost h (L p) p root with
        | None => None
        | Some alpha =>
            let delta := Qred alpha in
            option_map (cons delta) (dual_sweep h L rest (ResetCost h (L p) p delta root))
        end
    end.

  (** The optimum δ_n, or [None] for an infeasible instance. *)
  Definition algorithm_2 (h : hierarchy C) (L : D -> list path) (demands : list D) : option Q :=
    option_map (fun deltas => last deltas 0) (dual_sweep h L (sort system demands) (preprocess h)).
End Structure.
