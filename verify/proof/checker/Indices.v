(** Finding the items of a list by their indices, in logarithmic time. *)

From Coq Require Import List ZArith FMapPositive Lia.
From Diskcover Require Import Lists Meaning.
Import ListNotations.

Section Indices.
  Context {T : Type}.

  (** An index i is kept under the positive number i + 1. *)
  Definition table_of (items : list T) : PositiveMap.t T :=
    let add '(next, table) item := (Pos.succ next, PositiveMap.add next item table) in
    snd (fold_left add items (xH, PositiveMap.empty T)).

  Definition look_up (table : PositiveMap.t T) (index : Z) : option T :=
    if (index <? 0)%Z then None else PositiveMap.find (Z.to_pos (index + 1)) table.

  (** The items at some indices, or [None] if an index is out of range. *)
  Definition items_at (items : list T) (indices : list Z) : option (list T) :=
    let table := table_of items in
    let add index later :=
      match look_up table index, later with
      | Some item, Some rest => Some (item :: rest)
      | _, _ => None
      end in
    long_fold add (Some []) indices.

  (** The index of the first item that fails the test. The list starts at [index]. *)
  Fixpoint first_failure (test : Z -> T -> bool) (index : Z) (items : list T) : option Z :=
    match items with
    | [] => None
    | item :: rest => if test index item then first_failure test (index + 1) rest else Some index
    end.

  Lemma look_up_right items index item :
    look_up (table_of items) index = Some item -> is_at items index item.
  Proof.
    unfold look_up, table_of, is_at. destruct (Z.ltb_spec index 0); [discriminate |].
    set (built := fold_left _ _ _).
    enough (Pos.to_nat (fst built) = S (length items) /\
            forall k, PositiveMap.find k (snd built) = Some item ->
                      nth_error items (Pos.to_nat k - 1) = Some item) as [_ found].
    { intros <-%found. split; [assumption | f_equal; lia]. }
    subst built. induction items as [|last items IH] using rev_ind.
    { split; [reflexivity |]. intros k. simpl. now rewrite PositiveMap.gempty. }
    rewrite fold_left_app, app_length. destruct (fold_left _ items _) as [next table].
    simpl in *. destruct IH as [counts found]. split; [lia |]. intros k.
    destruct (Pos.eq_dec k next) as [-> | differs].
    - rewrite PositiveMap.gss, nth_error_app2 by lia.
      now replace (Pos.to_nat next - 1 - length items) with 0 by lia.
    - rewrite PositiveMap.gso by assumption. intros at_k%found.
      rewrite nth_error_app1; [assumption | apply nth_error_Some; congruence].
  Qed.

  Lemma is_at_in (items : list T) index item : is_at items index item -> In item items.
  Proof. intros [_ found]. exact (nth_error_In _ _ found). Qed.

  Lemma items_at_right items indices : forall found,
    items_at items indices = Some found -> Forall2 (is_at items) indices found /\ incl found items.
  Proof.
    unfold items_at. rewrite long_fold_is_fold.
    induction indices as [|index indices IH]; simpl; [now intros ? [= <-] |].
    destruct (look_up _ index) as [item |] eqn:at_index; [| discriminate].
    destruct (fold_right _ _ _) as [rest |]; [| discriminate]. intros ? [= <-].
    apply look_up_right in at_index. destruct (IH rest eq_refl).
    eauto using incl_cons, is_at_in.
  Qed.

  Lemma no_failure test items : forall index,
    first_failure test index items = None ->
    forall item, In item items -> exists i, test i item = true.
  Proof.
    induction items as [|first rest IH]; simpl; intros index; [contradiction |].
    destruct (test index first) eqn:passes; [| discriminate]. intros later item [<- | ?]; eauto.
  Qed.
End Indices.
