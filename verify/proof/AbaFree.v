(** Each of the six problems is an ABA-free system. Nothing is assumed of ties or boundaries. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Algorithm Problems LowerBound Optimality Plane.

(** Turns the tests of an ABA pattern into inequalities. *)
Ltac as_inequalities :=
  repeat match goal with
  | test : covers _ _ _ = true |- _ => apply Qle_bool_iff in test
  | test : covers _ _ _ = false |- _ => apply Qle_bool_false in test
  end;
  apply Qle_bool_iff; unfold before in *; simpl in *.

Section Disks.
  Variables (points : list point) (disks : list disk).

  Section Equal.
    Hypothesis above : forall p, In p points -> 0 <= py p.
    Hypothesis below : forall d, In d disks -> cy d <= 0.
    Hypothesis equal : forall d e, In d disks -> In e disks -> radius_squared d == radius_squared e.

    Lemma disks_cover_is_aba_free : aba_free cover_by_disks points disks.
    Proof.
      intros A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
      as_inequalities. rewrite (equal B A) in * by assumption.
      apply (equal_disks_have_no_aba _ (cx A) (cy A) (cx B) (cy B) (px p) (py p) (px q) (py q));
        auto.
    Qed.

    (** Points and centres change their roles, in a mirror. *)
    Lemma disks_hit_is_aba_free : aba_free hit_disks disks points.
    Proof.
      intros A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
      as_inequalities. rewrite (equal q p), (equal s p) in * by assumption.
      apply above in in_A, in_B. apply below in in_p, in_q, in_s.
      pose proof (equal_disks_have_no_aba (radius_squared p) (px A) (- py A) (px B) (- py B)
                    (cx p) (- cy p) (cx q) (- cy q) (cx s) (- cy s)) as mirrored.
      unfold distance_squared in mirrored. lra.
    Qed.
  End Equal.

  (** For these, the difference of the two residuals is linear in the key. *)
  Hypothesis on_the_axis : forall d, In d disks -> cy d == 0.

  Lemma collinear_cover_is_aba_free : aba_free cover_by_disks points disks.
  Proof.
    intros A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
    as_inequalities. rewrite on_the_axis in * by assumption.
    pose proof (one_change_of_sign (2 * (cx B - cx A))
                  (cx A * cx A - radius_squared A - cx B * cx B + radius_squared B)
                  (px p) (px q) (px s)).
    lra.
  Qed.

  Lemma collinear_hit_is_aba_free : aba_free hit_disks disks points.
  Proof.
    intros A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
    as_inequalities. rewrite on_the_axis in * by assumption.
    pose proof (one_change_of_sign (2 * (px B - px A))
                  (px A * px A + py A * py A - px B * px B - py B * py B) (cx p) (cx q) (cx s)).
    lra.
  Qed.
End Disks.

Section Halfplanes.
  Variables (points : list point) (halfplanes : list halfplane).
  Hypothesis lower : forall h, In h halfplanes -> 0 < b h.

  (** Divided by b, the inequality compares the point's y with the height of the boundary. *)
  Lemma by_height h p : In h halfplanes ->
    a h * px p + b h * py p <= c h <-> a h / b h * px p + py p <= c h / b h.
  Proof.
    intros in_h. apply lower in in_h. rewrite <- (Qmult_le_l (_ + py p) _ (b h)) by assumption.
    setoid_replace (b h * (a h / b h * px p + py p)) with (a h * px p + b h * py p) by (field; lra).
    setoid_replace (b h * (c h / b h)) with (c h) by (field; lra).
    reflexivity.
  Qed.

  Lemma lower_cover_is_aba_free : aba_free cover_by_halfplanes points halfplanes.
  Proof.
    intros A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
    as_inequalities. apply Qlt_not_le in B_p, A_q. rewrite by_height in * by assumption.
    generalize dependent (a A / b A). generalize dependent (a B / b B).
    generalize dependent (c A / b A). generalize dependent (c B / b B).
    intros height_B height_A tilt_B ? ? tilt_A ? ? ?.
    pose proof (one_change_of_sign (tilt_A - tilt_B) (height_B - height_A) (px p) (px q) (px s)).
    lra.
  Qed.

  Lemma lower_hit_is_aba_free : aba_free hit_halfplanes halfplanes points.
  Proof.
    intros A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
    as_inequalities. apply Qlt_not_le in B_p, A_q. rewrite by_height in * by assumption.
    pose proof (one_change_of_sign (px B - px A) (py A - py B)
                  (- (a p / b p)) (- (a q / b q)) (- (a s / b s))) as once.
    unfold Qdiv in *.
    generalize dependent (/ b p). generalize dependent (/ b q). generalize dependent (/ b s).
    intros. lra.
  Qed.
End Halfplanes.
