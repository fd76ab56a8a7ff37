(** The checker, from the text of an instance to a verdict. Nothing here is proven yet. *)

From Coq Require Import Bool String List ZArith QArith.
From Diskcover Require Import Lists Rationals Meaning Algorithm LowerBound Pairs.
From Diskcover Require Import Grammar Indices Views Runs.
Import ListNotations.

(** * What the checker is given. It trusts none of it. *)

(** A numerator and a denominator. The extracted code has one type for all integers, so a [Q] from
    outside could have a denominator that is not positive. *)
Definition fraction := (Z * Z)%type.
Definition value_of (x : fraction) : Q := fst x # Z.to_pos (snd x).

Inductive evidence :=
  (** [misses] gives, for the index of a candidate, positions in [order] that it misses. *)
  | Certificate (order : list Z) (deltas : list fraction) (misses : Z -> list Z)
  | SolveAgain.

Inductive claim :=
  (** [member] gives, for the index of a demand, a position in [selected] that covers it. *)
  | ClaimOptimal (weight : fraction) (selected : list Z) (member : Z -> Z)
                 (direction : fraction * fraction) (bound : evidence)
  | ClaimInfeasible (uncovered : list Z).

(** * What it says *)

Inductive flaw :=
  | NegativeWeight | NoSuchIndex | OtherWeight (total : Q) | NotCovered (demand : Z)
  | NoSweep | NotInOrder | DeltasFall | BoundTooLow | DeltaTooHigh (candidate : Z)
  | OtherOptimum (optimum : option Q) | NoWitness | IsReached (demand : Z).

Inductive verdict := Confirmed (confirmed : answer) | NotConfirmed (reason : flaw).

(** Each test gives [None] if it passes. *)
Definition require (holds : bool) (reason : flaw) : option flaw :=
  if holds then None else Some reason.

Definition require_each {T} (test : Z -> T -> bool) (items : list T) (reason : Z -> flaw) :=
  option_map reason (first_failure test 0 items).

Notation "test ;; later" := (match test with None => later | Some reason => Some reason end)
  (at level 100, right associativity).

Section Tests.
  Context {D C : Type} (view : view D C) (demands : list D) (candidates : list C).
  Notation system := (swept view).

  Definition test_selection (stated : Q) (selected : list Z) (member : Z -> Z) : option flaw :=
    match items_at candidates selected with
    | None => Some NoSuchIndex
    | Some selection =>
        let total := long_fold (fun c => add (weight system c)) 0 selection in
        let members := table_of selection in
        let is_covered index p :=
          match look_up members (member index) with
          | Some c => covers system c p
          | None => false
          end in
        require (Qeq_bool total stated) (OtherWeight total) ;;
        require_each is_covered demands NotCovered
    end.

  Fixpoint is_sorted (points : list D) : bool :=
    match points with
    | p :: (q :: _) as rest => Qle_bool (key system p) (key system q) && is_sorted rest
    | _ => true
    end.

  (** The δ values show that no cover weighs less than is stated. *)
  Definition test_certificate (stated : Q) order deltas (misses : Z -> list Z) : option flaw :=
    match items_at demands order with
    | None => Some NoSuchIndex
    | Some points =>
        let steps := zip pair points (long_map value_of deltas) in
        let rise_at := look_up (table_of (rises 0 steps)) in
        let last := final 0 steps in
        require (is_family view candidates) NoSweep ;;
        require (is_sorted (long_map fst steps)) NotInOrder ;;
        require (never_falls 0 steps) DeltasFall ;;
        require (Qle_bool stated last) BoundTooLow ;;
        require_each (fun index c => pays_between view c rise_at last 0 (misses index))
                     candidates DeltaTooHigh
    end.

  Definition families : list C * list C :=
    if is_family view candidates then ([], candidates)
    else (long_filter (is_in_first_family view) candidates,
          long_filter (fun c => negb (is_in_first_family view c)) candidates).

  Definition test_optimum (stated : Q) (optimum : option Q) : option flaw :=
    require (match optimum with Some value => Qle_bool stated value | None => false end)
            (OtherOptimum optimum).

  Definition test_by_solving (stated : Q) : option flaw :=
    let (first, second) := families in
    if is_family view first && is_family view second then
      test_optimum stated (pair_optimum system first second demands)
    else match last_resort view with
         | Some solve => test_optimum stated (solve tt)
         | None => Some NoSweep
         end.

  Definition test_optimal (stated : Q) selected member (bound : evidence) : option flaw :=
    require (forallb (fun c => Qle_bool 0 (weight system c)) candidates) NegativeWeight ;;
    test_selection stated selected member ;;
    match bound with
    | Certificate order deltas misses => test_certificate stated order deltas misses
    | SolveAgain => test_by_solving stated
    end.

  Definition test_infeasible (uncovered : list Z) : option flaw :=
    let demand_at position :=
      match look_up (table_of uncovered) position with Some index => index | None => position end in
    match items_at demands uncovered with
    | None => Some NoSuchIndex
    | Some [] => Some NoWitness
    | Some points =>
        require_each (fun _ p => forallb (fun c => negb (covers system c p)) candidates)
                     points (fun position => IsReached (demand_at position))
    end.
End Tests.

Definition verdict_on (given : answer) (found : option flaw) : verdict :=
  match found with
  | None => Confirmed given
  | Some reason => NotConfirmed reason
  end.

Definition judge {D C} (view_along : Q -> Q -> view D C) demands candidates (given : claim) :=
  match given with
  | ClaimOptimal weight selected member (x, y) bound =>
      let '(stated, dx, dy) := (value_of weight, value_of x, value_of y) in
      verdict_on (Optimal stated selected)
        (require (Qlt_bool 0 (length_squared dx dy)) NoSweep ;;
         test_optimal (view_along dx dy) demands candidates stated selected member bound)
  | ClaimInfeasible uncovered =>
      verdict_on (Infeasible uncovered)
        (test_infeasible (view_along 1 0) demands candidates uncovered)
  end.

Definition judge_instance (given : instance) : claim -> verdict :=
  match given with
  | DisksCover points disks => judge (fun x y => disks_cover_view x y points) points disks
  | DisksHit points disks => judge (fun x y => disks_hit_view x y disks) disks points
  | HalfplanesCover points halfplanes => judge halfplanes_cover_view points halfplanes
  | HalfplanesHit points halfplanes =>
      judge (fun x y => halfplanes_hit_view x y points halfplanes) halfplanes points
  end.

(** The claim comes from a function, which may look at the instance to find its hints. *)
Definition check (text : string) (claim_for : instance -> claim) : reading verdict :=
  let! given := read_instance text in Read (judge_instance given (claim_for given)).
