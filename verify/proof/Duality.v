(** FindMinCost and ResetCost do what Algorithm 2 asks of them, so it equals Algorithm 1. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Algorithm Optimality Structure Minimum Invariants Division Reset.
Import ListNotations.

Lemma lies_in_or_not (e : path) : forall other,
  (exists rest, other = e ++ rest) \/ (forall rest, other <> e ++ rest).
Proof.
  induction e as [|i e IH]; intros other; [left; now exists other |].
  destruct other as [|j other]; [now right |]. simpl.
  destruct (Nat.eq_dec i j) as [-> |], (IH other) as [[rest ->] |]; eauto; right; congruence.
Qed.

Section Duality.
  Context {D C : Type} (system : system D C) (h : hierarchy C).
  Notation covers := (covers system).

  Definition stores (cost : C -> Q) (root : element C) : Prop :=
    shape root = h /\ invariant_1 system cost root /\ is_tidy system root.

  Lemma preprocess_stores : stores (weight system) (preprocess system h).
  Proof.
    unfold stores. auto using preprocess_shape, preprocess_invariant_1, preprocess_is_tidy.
  Qed.

  (** * FindMinCost (section 4.2) *)

  Lemma FindMinCost_right cost root crossed p :
    stores cost root -> crosses_rightly system h crossed p ->
    is_least (FindMinCost system h crossed p root)
             (fun v => exists q, In q (points_in h) /\ covers q p = true /\ v == cost q).
  Proof.
    intros (same & one & tidy) hypothesis.
    eapply is_least_same; [apply is_least_union; intros e _; now apply observation_3 |].
    unfold invariant_1, is_cost_in in *. rewrite same in *. intros v. split.
    - intros (e & is_inside & rest & q & found & sum). exists q.
      rewrite in_points, (observation_4 system h crossed p hypothesis _ _ found), (one _ _ found).
      split; [| split]; eauto.
    - intros (q & [at_q found]%in_points & covered & sum).
      apply (observation_4 system h crossed p hypothesis _ _ found)
        in covered as (e & rest & ? & ->).
      rewrite (one _ _ found) in sum. eauto 6.
  Qed.

  (** * ResetCost (section 4.3) *)

  Lemma reset_each delta root elements : is_tidy system root ->
    let result := fold_left (fun x e => reset_element system delta e x) elements root in
    shape result = shape root /\ is_tidy system result /\
    forall at_q, part_at (shape root) at_q <> None ->
      (exists e rest, In e elements /\ at_q = e ++ rest) /\ lambda_sum result at_q == delta \/
      ~ (exists e rest, In e elements /\ at_q = e ++ rest) /\
      lambda_sum result at_q = lambda_sum root at_q.
  Proof.
    intros tidy. induction elements as [|e elements IH] using rev_ind.
    { simpl. do 2 (split; [easy |]). right. split; [firstorder | easy]. }
    rewrite fold_left_app. destruct IH as (same & still_tidy & sums). simpl.
    split; [now rewrite reset_element_shape | split; [now apply reset_element_is_tidy |]].
    intros at_q is_there. destruct (lies_in_or_not e at_q) as [[rest ->] | outside].
    - left. split; [exists e, rest; auto using in_elt | apply observation_6; now rewrite ?same].
    - rewrite others_are_kept by assumption. setoid_rewrite in_app_iff.
      destruct (sums at_q is_there) as [[(f & rest & ? & ?) ?] | [never ?]];
        [left; eauto 7 | right].
      split; [| assumption].
      intros (f & rest & [? | [<- | []]] & ?); [eauto | now apply (outside rest)].
  Qed.

  Lemma ResetCost_right cost root crossed p delta :
    stores cost root -> crosses_rightly system h crossed p ->
    stores (fun q => if covers q p then cost q else weight system q + delta)
           (ResetCost system h crossed p delta root).
  Proof.
    intros (same & one & tidy) hypothesis. unfold stores, ResetCost, invariant_1 in *.
    destruct (reset_each delta root (on_side system false h crossed p) tidy) as (-> & ? & sums).
    split; [assumption | split; [| assumption]]. rewrite same in *. intros at_q q found.
    specialize (sums at_q).
    rewrite <- (observation_5 system h crossed p hypothesis _ _ found) in sums.
    destruct sums as [[-> ->] | [is_inside ->]]; [congruence | easy |].
    destruct (covers q p); [auto | easy].
  Qed.

  (** * Algorithm 2 against Algorithm 1 *)

  (** The entries of Algorithm 1 are the dual points, with these costs. *)
  Definition lists (true_cost : C -> Q) (entries : list (@entry C)) : Prop :=
    (forall q, In q (points_in h) <-> In q (map candidate entries)) /\
    (forall e, In e entries -> cost e == true_cost (candidate e)).

  Lemma same_minimum true_cost root entries crossed p :
    stores true_cost root -> lists true_cost entries -> crosses_rightly system h crossed p ->
    option_map Qred (FindMinCost system h crossed p root) =
    option_map (fun best => Qred (cost best)) (find_min_cost system p entries).
  Proof.
    intros stored [same_points same_costs] hypothesis.
    pose proof (FindMinCost_right _ _ _ _ stored hypothesis) as dual.
    pose proof (find_min_cost_right system p entries) as plain.
    assert (is_wanted : forall e, In e entries -> covers (candidate e) p = true ->
              exists q, In q (points_in h) /\ covers q p = true /\ cost e == true_cost q).
    { intros e ? ?. exists (candidate e). rewrite same_points. auto using in_map. }
    destruct (FindMinCost _ _ _ _ _) as [alpha |].
    - destruct dual as [(q & (e & <- & in_e)%same_points%in_map_iff & covered & value) lowest].
      destruct (find_min_cost _ _ _) as [best |]; [| now rewrite plain in covered].
      destruct plain as (in_best & best_covers & cheapest). simpl. f_equal. apply Qred_complete.
      apply Qle_antisym; [auto |]. rewrite value, <- same_costs; auto.
    - destruct (find_min_cost _ _ _) as [best |]; [| easy].
      destruct plain as (? & ? & _). destruct (dual (cost best)). auto.
  Qed.

  Lemma reset_lists true_cost entries p delta chosen : lists true_cost entries ->
    lists (fun q => if covers q p then true_cost q else weight system q + delta)
          (map (reset_cost system p delta chosen) entries).
  Proof.
    intros [same_points same_costs]. split.
    - rewrite map_map, (map_ext _ candidate); [assumption |].
      intros e. unfold reset_cost. now destruct (covers _ _).
    - intros ? (e & <- & in_e)%in_map_iff. unfold reset_cost.
      destruct (covers (candidate e) p) eqn:covered; simpl; rewrite covered; now auto.
  Qed.

  Variable L : D -> list path.

  Lemma same_sweep points : forall true_cost root entries chosen,
    stores true_cost root -> lists true_cost entries ->
    (forall p, In p points -> crosses_rightly system h (L p) p) ->
    dual_sweep system h L points root =
    option_map (fun result => map snd (fst result)) (sweep system points entries chosen).
  Proof.
    induction points as [|p points IH]; intros true_cost root entries chosen stored listed each;
      [easy |].
    pose proof (each p (in_eq _ _)) as hypothesis.
    pose proof (same_minimum _ _ _ _ _ stored listed hypothesis) as same. simpl.
    destruct (FindMinCost _ _ _ _ _), (find_min_cost _ _ _) as [best |]; try easy.
    injection same as ->.
    rewrite (IH _ _ _ (picks best) (ResetCost_right _ _ _ _ _ stored hypothesis)
                (reset_lists _ _ _ _ (picks best) listed)) by auto using in_cons.
    now destruct (sweep _ _ _ _) as [[] |].
  Qed.

  Variable candidates : list C.
  Hypothesis same_points : forall q, In q (points_in h) <-> In q candidates.

  Lemma same_deltas points : (forall p, In p points -> crosses_rightly system h (L p) p) ->
    dual_sweep system h L points (preprocess system h) =
    option_map (fun result => map snd (fst result))
               (sweep system points (map (fun c => restart system c 0 []) candidates) []).
  Proof.
    apply (same_sweep _ _ _ _ _ preprocess_stores). split.
    - now rewrite map_map, map_id.
    - intros ? (q & <- & _)%in_map_iff. simpl. lra.
  Qed.

  Lemma last_is_final (steps : list (D * Q)) :
    forall delta, last (delta :: map snd steps) 0 = final delta steps.
  Proof. induction steps as [|[p next] steps IH]; intros delta; [easy | exact (IH next)]. Qed.

  Lemma same_optimum demands : (forall p, In p demands -> crosses_rightly system h (L p) p) ->
    algorithm_2 system h L demands = option_map fst (solve system demands candidates).
  Proof.
    intros each. unfold algorithm_2, solve. rewrite same_deltas by (intros p ?%in_sort; auto).
    destruct (sweep _ _ _ _) as [[steps ?] |]; [| easy].
    simpl. rewrite <- last_is_final. now destruct steps.
  Qed.
End Duality.
