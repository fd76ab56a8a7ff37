(** Small facts on rationals, and a sum that keeps its denominator short. *)

From Coq Require Import ZArith QArith Lia.

Lemma Qle_bool_false x y : Qle_bool x y = false -> y < x.
Proof. intros is_false. apply Qnot_le_lt. rewrite <- Qle_bool_iff. congruence. Qed.

Definition Qlt_bool (x y : Q) : bool := negb (Qle_bool y x).

Lemma Qlt_bool_true x y : Qlt_bool x y = true -> x < y.
Proof. intros is_less%Bool.negb_true_iff. now apply Qle_bool_false. Qed.

Lemma same_comparison x y u v : (x <= y <-> u <= v) -> Qle_bool x y = Qle_bool u v.
Proof. intros same. apply Bool.eq_true_iff_eq. now rewrite !Qle_bool_iff. Qed.

(** Brings a fraction into lowest terms. The library's [Qred] does that bit by bit. *)
Definition cancel (x : Q) : Q :=
  let common := Z.gcd (Qnum x) (Zpos (Qden x)) in
  Qnum x / common # Z.to_pos (Zpos (Qden x) / common).

(** Adds two rationals. [+] always multiplies the denominators. *)
Definition add (x y : Q) : Q :=
  if Z.eqb (Zpos (Qden x)) (Zpos (Qden y)) then Qnum x + Qnum y # Qden x else cancel (x + y).

Lemma cancel_right x : cancel x == x.
Proof.
  destruct x as [above below]. unfold cancel, Qeq. cbn [Qnum Qden].
  destruct (Z.gcd_divide_l above (Zpos below)) as [u is_above].
  destruct (Z.gcd_divide_r above (Zpos below)) as [v is_below].
  pose proof (Z.gcd_nonneg above (Zpos below)).
  generalize dependent (Z.gcd above (Zpos below)). intros common -> is_below ?.
  rewrite is_below, !Z.div_mul, Z2Pos.id by nia. ring.
Qed.

Lemma add_right x y : add x y == x + y.
Proof.
  unfold add. destruct (Z.eqb_spec (Zpos (Qden x)) (Zpos (Qden y))) as [same |].
  - unfold Qeq. cbn [Qplus Qnum Qden]. rewrite Pos2Z.inj_mul, same. ring.
  - apply cancel_right.
Qed.
