(** A stable merge sort by a rational key, with no deep recursion. *)

From Coq Require Import List Sorted QArith.
From Diskcover Require Import Rationals.
Import ListNotations.

Section Sorting.
  Context {T : Type} (key : T -> Q).

  (** Merges two sorted lists, behind the reverse of [done]. *)
  Fixpoint merge (xs : list T) : list T -> list T -> list T :=
    fix merge_xs ys done :=
      match xs, ys with
      | [], _ => rev_append done ys
      | _, [] => rev_append done xs
      | x :: later_xs, y :: later_ys =>
          if Qle_bool (key x) (key y) then merge later_xs ys (x :: done)
          else merge_xs later_ys (y :: done)
      end.

  (** The stack counts in binary: its k-th place has 2^k sorted items, or none. *)
  Fixpoint push (run : list T) (stack : list (list T)) : list (list T) :=
    match stack with
    | [] => [run]
    | [] :: longer => run :: longer
    | earlier :: longer => [] :: push (merge earlier run []) longer
    end.

  Definition sort_by (items : list T) : list T :=
    let stack := fold_left (fun stack item => push [item] stack) items [] in
    fold_left (fun later earlier => merge earlier later []) stack [].

  Notation in_order := (StronglySorted (fun x y => key x <= key y)).

  (** [run] is sorted, and its items are those that are [wanted]. *)
  Definition sorts (run : list T) (wanted : T -> Prop) : Prop :=
    in_order run /\ forall x, In x run <-> wanted x.

  Lemma merge_onto xs : forall ys done, merge xs ys done = rev done ++ merge xs ys [].
  Proof.
    induction xs as [|x xs IH]; induction ys as [|y ys IH_ys]; intros done;
      try apply rev_append_rev.
    cbn [merge] in *. destruct (Qle_bool _ _).
    - rewrite IH, (IH _ [x]). simpl. now rewrite <- app_assoc.
    - rewrite IH_ys, (IH_ys [y]). simpl. now rewrite <- app_assoc.
  Qed.

  Lemma merge_sorts xs : forall ys,
    in_order xs -> in_order ys ->
    sorts (merge xs ys []) (fun z => In z xs \/ In z ys).
  Proof.
    induction xs as [|x xs IH]; induction ys as [|y ys IH_ys]; intros sorted_xs sorted_ys;
      try (split; simpl; tauto).
    destruct (StronglySorted_inv sorted_xs) as [later_xs x_first].
    destruct (StronglySorted_inv sorted_ys) as [later_ys y_first].
    rewrite Forall_forall in x_first, y_first.
    change (merge (x :: xs) (y :: ys) [])
      with (if Qle_bool (key x) (key y) then merge xs (y :: ys) [x] else merge (x :: xs) ys [y]).
    destruct (Qle_bool _ _) eqn:order; rewrite merge_onto; cbn [rev app].
    - apply Qle_bool_iff in order. destruct (IH _ later_xs sorted_ys) as [sorted same].
      split; [| intros z; cbn [In]; rewrite same; simpl; tauto].
      constructor; [assumption |]. apply Forall_forall.
      intros z [? | [<- | ?]]%same; eauto using Qle_trans.
    - apply Qle_bool_false, Qlt_le_weak in order.
      destruct (IH_ys sorted_xs later_ys) as [sorted same].
      split; [| intros z; cbn [In]; rewrite same; simpl; tauto].
      constructor; [assumption |]. apply Forall_forall.
      intros z [[<- | ?] | ?]%same; eauto using Qle_trans.
  Qed.

  Definition holds_runs (stack : list (list T)) (wanted : T -> Prop) : Prop :=
    Forall in_order stack /\
    forall x, In x (concat stack) <-> wanted x.

  Lemma push_right stack : forall run,
    Forall in_order (run :: stack) ->
    holds_runs (push run stack) (fun x => In x run \/ In x (concat stack)).
  Proof.
    induction stack as [|earlier longer IH]; intros run sorted.
    { split; [assumption |]. intros x. apply in_app_iff. }
    apply Forall_cons_iff in sorted as [sorted_run [sorted_earlier sorted]%Forall_cons_iff].
    destruct (merge_sorts earlier run sorted_earlier sorted_run) as [merged same].
    destruct (IH _ (Forall_cons _ merged sorted)) as [pushed has].
    destruct earlier as [|first others]; cbn [push]; split; auto using SSorted_nil; intros x.
    - apply in_app_iff.
    - cbn [concat]. rewrite !in_app_iff, has, same. simpl. tauto.
  Qed.

  Theorem sort_by_sorts items : sorts (sort_by items) (fun x => In x items).
  Proof.
    unfold sort_by. set (stack := fold_left _ items []).
    assert (holds_runs stack (fun x => In x items)) as [sorted has].
    { subst stack. induction items as [|item items [sorted has]] using rev_ind.
      { now split; [constructor |]. }
      rewrite fold_left_app. simpl.
      assert (alone : in_order [item]) by repeat constructor.
      destruct (push_right _ [item] (Forall_cons _ alone sorted)) as [pushed now_has].
      split; [assumption |]. intros x. rewrite now_has, has, in_app_iff. tauto. }
    clearbody stack. unfold sorts. setoid_rewrite <- has. clear has.
    induction stack as [|run stack IH] using rev_ind; [now split; [constructor |] |].
    apply Forall_app in sorted as [[sorted has]%IH sorted_run%Forall_inv].
    rewrite fold_left_app. simpl. destruct (merge_sorts _ _ sorted_run sorted) as [merged same].
    split; [assumption |]. intros x. rewrite same, has, concat_app. simpl.
    rewrite app_nil_r, in_app_iff. tauto.
  Qed.
End Sorting.
