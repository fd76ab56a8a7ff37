(** Algorithm 1 is right on every ABA-free system. *)

From Coq Require Import Bool List Sorted QArith Lqa.
From Diskcover Require Import Rationals Sorting Algorithm Blocks LowerBound.
Import ListNotations.

Section Optimality.
  Context {D C : Type} (system : system D C) (demands : list D) (candidates : list C).
  Notation covers := (covers system).
  Notation total := (total system).
  Notation covered := (covered system).

  Hypothesis no_aba : aba_free system demands candidates.
  Hypothesis no_negative_weight : forall c, In c candidates -> 0 <= weight system c.

  Definition optimal (selection : list C) : Prop :=
    incl selection candidates /\ covered selection demands /\
    forall other, incl other candidates -> covered other demands -> total selection <= total other.

  Lemma in_sort points p : In p (sort system points) <-> In p points.
  Proof. apply sort_by_sorts. Qed.

  Lemma find_min_cost_right p entries :
    match find_min_cost system p entries with
    | Some best =>
        In best entries /\ covers (candidate best) p = true /\
        forall e, In e entries -> covers (candidate e) p = true -> cost best <= cost e
    | None => forall e, In e entries -> covers (candidate e) p = false
    end.
  Proof.
    induction entries as [|e others IH]; simpl; [contradiction |].
    destruct (find_min_cost system p others) as [best |].
    - destruct IH as (in_best & best_p & least).
      destruct (covers (candidate e) p) eqn:e_p; [destruct (Qle_bool _ _) eqn:order |].
      + apply Qle_bool_iff in order. repeat split; auto.
        intros f [<- | in_f] f_p; [| specialize (least f in_f f_p)]; lra.
      + apply Qle_bool_false in order. repeat split; auto.
        intros f [<- | in_f] f_p; [lra | auto].
      + repeat split; auto. intros f [<- | in_f] f_p; [congruence | auto].
    - destruct (covers (candidate e) p) eqn:e_p.
      + repeat split; auto. intros f [<- | in_f] f_p; [lra | rewrite IH in f_p; easy].
      + intros f [<- | in_f]; auto.
  Qed.

  (** The selection covers the points [seen] so far, and weighs [amount]. *)
  Definition attains (seen : list D) (selection : list C) (amount : Q) : Prop :=
    incl selection candidates /\ covered selection seen /\ total selection == amount.

  (** The invariant: a cost is at least the last δ, and is the weight of a cover with that disk. *)
  Definition invariant (seen : list D) (delta : Q) (e : entry) : Prop :=
    delta <= cost e /\ In (candidate e) (picks e) /\ attains seen (picks e) (cost e).

  Lemma restart_invariant seen delta chosen c :
    In c candidates -> attains seen chosen delta ->
    invariant seen delta (restart system c delta chosen).
  Proof.
    intros in_c (members & cover & weighs). specialize (no_negative_weight c in_c).
    repeat split; simpl; auto with datatypes; try lra.
    intros p in_p. destruct (cover p in_p) as (other & ? & ?). exists other. simpl. auto.
  Qed.

  Lemma attains_next seen delta e p :
    invariant seen delta e -> covers (candidate e) p = true ->
    attains (p :: seen) (picks e) (cost e).
  Proof.
    intros (_ & in_picks & members & cover & weighs) e_p. repeat split; try assumption.
    intros q [<- | in_q]; eauto.
  Qed.

  Lemma candidate_after_reset p delta chosen e :
    candidate (reset_cost system p delta chosen e) = candidate e.
  Proof. unfold reset_cost. now destruct (covers _ _). Qed.

  Lemma sweep_right points : forall entries seen chosen delta,
    (forall e, In e entries -> invariant seen delta e) -> attains seen chosen delta ->
    match sweep system points entries chosen with
    | Some (steps, selection) =>
        map fst steps = points /\
        attains (rev_append points seen) selection (final delta steps) /\
        never_falls delta steps = true /\
        forall e, In e entries -> pays_for_runs system (candidate e) (cost e) steps
    | None => exists p, In p points /\ forall e, In e entries -> covers (candidate e) p = false
    end.
  Proof.
    induction points as [|p rest IH]; intros entries seen chosen delta holds attained; simpl.
    { auto. }

    (* FindMinCost gives the next δ, and a cover of that weight. *)
    pose proof (find_min_cost_right p entries) as found.
    destruct (find_min_cost system p entries) as [best |]; [| eauto].
    destruct found as (in_best & best_p & least).
    pose proof (Qred_correct (cost best)) as is_next. set (next := Qred (cost best)) in *.
    assert (attained_next : attains (p :: seen) (picks best) next).
    { unfold attains. rewrite is_next. apply (attains_next seen delta); auto. }

    (* ResetCost keeps the invariant. *)
    set (reset := reset_cost system p next (picks best)).
    assert (holds_next : forall e, In e (map reset entries) -> invariant (p :: seen) next e).
    { intros e' in_e'. apply in_map_iff in in_e' as (e & <- & in_e).
      specialize (holds e in_e). unfold reset, reset_cost.
      destruct (covers (candidate e) p) eqn:e_p.
      - split; [rewrite is_next; auto |]. split; [apply holds | eapply attains_next; eassumption].
      - apply restart_invariant; [| assumption].
        destruct holds as (_ & in_picks & members & _). auto. }

    specialize (IH _ _ _ _ holds_next attained_next).
    destruct (sweep system rest _ _) as [[steps selection] |].
    - destruct IH as (same_points & attained_last & rises & pays). simpl.
      split; [congruence |]. split; [assumption |]. split.
      + rewrite rises, andb_true_r, Qle_bool_iff, is_next. now apply holds.
      + intros e in_e. specialize (pays _ (in_map reset _ _ in_e)).
        unfold reset, reset_cost in pays. destruct (covers (candidate e) p) eqn:e_p; [| assumption].
        split; [rewrite is_next |]; auto.
    - destruct IH as (q & in_q & missed). exists q. split; [auto |].
      intros e in_e. rewrite <- (candidate_after_reset p next (picks best)).
      apply missed, (in_map reset), in_e.
  Qed.

  Theorem solve_is_right :
    match solve system demands candidates with
    | Some (optimum, selection) => optimal selection /\ total selection == optimum
    | None => exists p, In p demands /\ forall c, In c candidates -> covers c p = false
    end.
  Proof.
    unfold solve. set (start := fun c => restart system c 0 []).
    assert (nothing : attains [] [] 0) by easy.
    assert (holds : forall e, In e (map start candidates) -> invariant [] 0 e).
    { intros e in_e. apply in_map_iff in in_e as (c & <- & in_c). now apply restart_invariant. }
    pose proof (sweep_right (sort system demands) _ _ _ _ holds nothing) as swept.
    destruct (sweep system _ _ _) as [[steps selection] |].
    - destruct swept as (same_points & (members & cover & weighs) & rises & pays).
      split; [| assumption].
      repeat split; [assumption | |].
      { intros p in_p. apply cover. now rewrite <- rev_alt, <- in_rev, in_sort. }
      intros other. rewrite weighs. apply lower_bound; rewrite ?same_points; try assumption.
      + intros p. apply in_sort.
      + apply sort_by_sorts.
      + split; [assumption |]. intros c in_c. apply (pays (start c)), in_map, in_c.
    - destruct swept as (p & in_p & missed). exists p. split; [now apply in_sort |].
      intros c in_c. apply (missed (start c)), in_map, in_c.
  Qed.
End Optimality.
