(** A cost is a rational, or [None] for ∞. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Rationals.

Definition lesser (x y : option Q) : option Q :=
  match x, y with
  | Some a, Some b => if Qle_bool a b then x else y
  | Some _, None => x
  | None, _ => y
  end.

Definition least (values : list (option Q)) : option Q := fold_right lesser None values.

Definition raise (amount : Q) (x : option Q) : option Q := option_map (Qplus amount) x.

Definition at_most (x : option Q) (limit : Q) : Prop :=
  match x with
  | Some value => value <= limit
  | None => False
  end.

Lemma at_most_more x limit more : at_most x limit -> limit <= more -> at_most x more.
Proof. destruct x; simpl; lra. Qed.

Lemma at_most_lesser x y limit : at_most (lesser x y) limit <-> at_most x limit \/ at_most y limit.
Proof.
  destruct x as [x |], y as [y |]; simpl; try tauto.
  destruct (Qle_bool x y) eqn:order; [apply Qle_bool_iff in order | apply Qle_bool_false in order];
    simpl; lra.
Qed.

Lemma at_most_least {T} (cost : T -> option Q) items limit :
  at_most (least (map cost items)) limit <->
  exists item, In item items /\ at_most (cost item) limit.
Proof.
  induction items as [|first items IH]; [firstorder |].
  change (least _) with (lesser (cost first) (least (map cost items))).
  rewrite at_most_lesser, IH. simpl. split; [firstorder |]. intros (item & [<- | ?] & ?); eauto.
Qed.

Lemma at_most_raise amount x limit : at_most (raise amount x) limit <-> at_most x (limit - amount).
Proof. destruct x; simpl; lra. Qed.
