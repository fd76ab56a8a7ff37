(** The invariants of section 4.1, the initialisation, and Observation 3. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Algorithm Structure Minimum.
Import ListNotations.

(** * Induction over trees with any number of members *)

Section Induction.
  Context {C : Type}.

  Lemma hierarchy_induction (P : hierarchy C -> Prop) :
    (forall q, P (dual_point q)) ->
    (forall members, (forall m, In m members -> P m) -> P (cell members)) -> forall h, P h.
  Proof.
    intros for_point for_cell. fix IH 1. intros [q | members]; [apply for_point |].
    apply for_cell, Forall_forall. induction members; constructor; [apply IH | assumption].
  Qed.

  Lemma element_induction (P : element C -> Prop) :
    (forall q value, P (PointState q value)) ->
    (forall value min_cost listed members,
       (forall m, In m members -> P m) -> P (CellState value min_cost listed members)) ->
    forall x, P x.
  Proof.
    intros for_point for_cell. fix IH 1. intros [q value | ? ? ? members]; [apply for_point |].
    apply for_cell, Forall_forall. induction members; constructor; [apply IH | assumption].
  Qed.
End Induction.

Section Invariants.
  Context {D C : Type} (system : system D C).
  Notation element := (element C).

  (** * Paths *)

  Lemma part_at_app (h : hierarchy C) e rest :
    part_at h (e ++ rest) =
    match part_at h e with Some part => part_at part rest | None => None end.
  Proof.
    revert h. induction e as [|i e IH]; intros [q | members]; simpl; auto.
    destruct (nth_error members i); auto.
  Qed.

  Lemma part_at_cons (x : element) i e :
    part_at (shape x) (i :: e) =
    match member x i with Some y => part_at (shape y) e | None => None end.
  Proof. destruct x; simpl; [easy |]. rewrite nth_error_map. now destruct (nth_error _ _). Qed.

  Lemma in_points (h : hierarchy C) q :
    In q (points_in h) <-> exists e, part_at h e = Some (dual_point q).
  Proof.
    induction h as [own | members IH] using hierarchy_induction; simpl.
    - split; [intros [-> | []]; now exists [] | intros [[|] [=]]; auto].
    - rewrite in_flat_map. split.
      + intros (m & in_m & found). apply IH in found as [e found]; [| assumption].
        apply In_nth_error in in_m as [i at_i]. exists (i :: e). simpl. now rewrite at_i.
      + intros [[|i e] found]; [discriminate |]. simpl in found.
        destruct (nth_error members i) as [m |] eqn:at_i; [| discriminate].
        apply nth_error_In in at_i. exists m. rewrite IH; eauto.
  Qed.

  (** * The invariants *)

  (** cost(q) = w(q) + λ(q) + Σ λ(σ′), over the cells above q. *)
  Definition invariant_1 (cost : C -> Q) (root : element) : Prop :=
    forall e q, part_at (shape root) e = Some (dual_point q) ->
                cost q == weight system q + lambda_sum root e.

  Definition invariant_2 (x : element) : Prop :=
    match x with
    | PointState _ _ => True
    | CellState _ min_cost _ members => min_cost = least (map (term system) members)
    end.

  (** The element at this path has λ = 0, if there is one. *)
  Definition is_zero_at (x : element) (e : path) : Prop :=
    forall y, element_at x e = Some y -> lambda y == 0.

  (** Each element below [x] is in its list 𝓛, or has λ = 0. *)
  Definition lists_all (x : element) : Prop :=
    forall i e, In (i :: e) (list_of x) \/ is_zero_at x (i :: e).

  (** Invariant 2 and the lists are right in every cell. *)
  Definition is_tidy (root : element) : Prop :=
    forall sigma x, element_at root sigma = Some x -> invariant_2 x /\ lists_all x.

  Lemma tidy_parts x :
    is_tidy x <-> invariant_2 x /\ lists_all x /\ forall i y, member x i = Some y -> is_tidy y.
  Proof.
    split.
    - intros tidy. destruct (tidy [] x eq_refl). do 2 (split; [assumption |]).
      intros i y at_i sigma z found. apply (tidy (i :: sigma)). simpl. now rewrite at_i.
    - intros (two & lists & below) [|i sigma] y found; simpl in found;
        [now injection found as <- |].
      destruct (member x i) eqn:at_i; [eapply below; eassumption | discriminate].
  Qed.

  Lemma tidy_point q value : is_tidy (PointState q value).
  Proof. apply tidy_parts. repeat split; try discriminate. now right. Qed.

  (** Where each λ below an element is 0, the sum ends at its own. *)
  Lemma sum_over_zeros x e :
    (forall i rest, is_zero_at x (i :: rest)) -> lambda_sum x e == lambda x.
  Proof.
    revert x. induction e as [|i e IH]; intros x zeros; simpl; [lra |].
    destruct (member x i) as [y |] eqn:at_i; [| lra].
    assert (below : forall rest, is_zero_at y rest).
    { intros rest z found. apply (zeros i rest). simpl. now rewrite at_i. }
    rewrite IH, (below [] y); auto. lra.
  Qed.

  (** * The initialisation *)

  Lemma preprocess_shape h : shape (preprocess system h) = h.
  Proof.
    induction h as [| members IH] using hierarchy_induction; simpl; [easy |].
    rewrite map_map, (map_ext_in _ id), map_id; auto.
  Qed.

  Lemma preprocess_member h i y :
    member (preprocess system h) i = Some y -> exists m, y = preprocess system m.
  Proof.
    destruct h; simpl; [discriminate |]. rewrite nth_error_map.
    destruct (nth_error _ _); [intros [= <-]; eauto | discriminate].
  Qed.

  Lemma preprocess_element e : forall h y,
    element_at (preprocess system h) e = Some y -> exists part, y = preprocess system part.
  Proof.
    induction e as [|i e IH]; intros h y found; simpl in found; [injection found; eauto |].
    destruct (member _ i) eqn:at_i; [| discriminate].
    apply preprocess_member in at_i as [m ->]. eauto.
  Qed.

  Lemma preprocess_zero h e : is_zero_at (preprocess system h) e.
  Proof. now intros y [[|] ->]%preprocess_element. Qed.

  Lemma preprocess_invariant_1 h : invariant_1 (weight system) (preprocess system h).
  Proof.
    intros e q _. rewrite sum_over_zeros by auto using preprocess_zero.
    pose proof (preprocess_zero h [] _ eq_refl). lra.
  Qed.

  Lemma preprocess_is_tidy h : is_tidy (preprocess system h).
  Proof.
    intros sigma x [part ->]%preprocess_element.
    split; [now destruct part | right; apply preprocess_zero].
  Qed.

  (** * Observation 3 *)

  (** [v] is the right-hand side of Invariant 1, for some point in the element at [sigma]. *)
  Definition is_cost_in (root : element) (sigma : path) (v : Q) : Prop :=
    exists e q, part_at (shape root) (sigma ++ e) = Some (dual_point q) /\
                v == weight system q + lambda_sum root (sigma ++ e).

  Lemma cost_in_member x i y sigma v : member x i = Some y ->
    is_cost_in x (i :: sigma) v <-> exists u, is_cost_in y sigma u /\ v == lambda x + u.
  Proof.
    intros at_i. unfold is_cost_in. cbn [app lambda_sum]. setoid_rewrite part_at_cons. rewrite at_i.
    split.
    - intros (e & q & found & same). eexists. split; [now exists e, q | lra].
    - intros (u & (e & q & found & same) & sum). exists e, q. split; [assumption | lra].
  Qed.

  Lemma term_is_least x : is_tidy x -> is_least (term system x) (is_cost_in x []).
  Proof.
    induction x as [q value | value min_cost listed members IH] using element_induction.
    - intros _. split; [exists [], q; simpl; split; [easy | lra] |].
      intros v ([|] & own & [= ->] & same). simpl in same. lra.
    - intros (-> & _ & below)%tidy_parts. eapply is_least_same.
      { apply is_least_raise, is_least_union. intros m in_m. apply (IH m in_m).
        apply In_nth_error in in_m as [i at_i]. exact (below i m at_i). }
      set (x := CellState _ _ _ _). intros v. split.
      + intros (u & (m & [i at_i]%In_nth_error & in_m) & sum).
        destruct (proj2 (cost_in_member x i m [] v at_i)) as [e found];
          [eauto | now exists (i :: e)].
      + intros ([|i e] & q & found & same); [discriminate |].
        destruct (member x i) as [m |] eqn:at_i;
          [| cbn [app] in found; now rewrite part_at_cons, at_i in found].
        destruct (proj1 (cost_in_member x i m [] v at_i)) as (u & ? & ?); [now exists e, q |].
        apply nth_error_In in at_i. eauto.
  Qed.

  (** The least cost in σ is minCost(σ) + Σ λ(σ′), over the ancestors A(σ). *)
  Lemma observation_3 sigma : forall root,
    is_tidy root -> is_least (least_cost_in system root sigma) (is_cost_in root sigma).
  Proof.
    induction sigma as [|i sigma IH]; intros root tidy; [now apply term_is_least |].
    simpl. destruct (member root i) as [y |] eqn:at_i.
    - apply tidy_parts in tidy as (_ & _ & below).
      eapply is_least_same; [apply is_least_raise, IH; eauto |].
      intros v. symmetry. now apply cost_in_member.
    - intros v (e & q & found & _). cbn [app] in found. now rewrite part_at_cons, at_i in found.
  Qed.
End Invariants.
