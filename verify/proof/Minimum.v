(** The least member of a set of costs. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Rationals Costs.

(** [found] is the least cost that is [wanted], or ∞ if there is none. *)
Definition is_least (found : option Q) (wanted : Q -> Prop) : Prop :=
  match found with
  | Some value => wanted value /\ forall other, wanted other -> value <= other
  | None => forall other, ~ wanted other
  end.

Lemma is_least_same found (wanted others : Q -> Prop) :
  is_least found wanted -> (forall x, wanted x <-> others x) -> is_least found others.
Proof. intros least same. destruct found; simpl in *; firstorder. Qed.

Lemma is_least_lesser x y (first second : Q -> Prop) :
  is_least x first -> is_least y second -> is_least (lesser x y) (fun v => first v \/ second v).
Proof.
  destruct x as [x |], y as [y |]; simpl; [| firstorder ..].
  intros [has_x least_x] [has_y least_y].
  destruct (Qle_bool x y) eqn:order; [apply Qle_bool_iff in order | apply Qle_bool_false in order];
    (split; [tauto |]); intros v [?%least_x | ?%least_y]; lra.
Qed.

(** The least of a union is the least of the least of each part. *)
Lemma is_least_union {T} (parts : list T) (found : T -> option Q) (wanted : T -> Q -> Prop) :
  (forall part, In part parts -> is_least (found part) (wanted part)) ->
  is_least (least (map found parts)) (fun v => exists part, In part parts /\ wanted part v).
Proof.
  induction parts as [|part parts IH]; simpl; intros each; [firstorder |].
  eapply is_least_same; [apply is_least_lesser; [apply each | apply IH]; auto |].
  intros v. simpl. split; [firstorder |]. intros (other & [<- | ?] & ?); eauto.
Qed.

Lemma is_least_raise amount found wanted :
  is_least found wanted ->
  is_least (raise amount found) (fun v => exists u, wanted u /\ v == amount + u).
Proof.
  destruct found as [value |]; simpl; [| firstorder].
  intros [has_value least]. split; [now exists value |].
  intros v (u & ?%least & ?). lra.
Qed.
