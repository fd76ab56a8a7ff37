(** Each of the six problems is an ABA-free system, in a mirror too.
    Nothing is assumed of ties or boundaries. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Rationals Meaning Algorithm Problems Blocks Plane.

(** A system is ABA-free if it has an ABA-free image, with the same incidences and keys. *)
Lemma aba_free_by_image {D C D' C'} (source : system D C) (image : system D' C')
    (of_demand : D -> D') (of_candidate : C -> C') demands candidates :
  (forall c p, In p demands -> covers image (of_candidate c) (of_demand p) = covers source c p) ->
  (forall p, In p demands -> key image (of_demand p) == key source p) ->
  aba_free image (map of_demand demands) (map of_candidate candidates) ->
  aba_free source demands candidates.
Proof.
  intros same_test same_key no_aba A B p q s in_A in_B in_p in_q in_s.
  unfold before. rewrite <- !same_test, <- !same_key by assumption.
  apply no_aba; now apply in_map.
Qed.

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

Lemma mirror_holds level d p :
  disk_holds (mirror_disk level d) (mirror_point level p) = disk_holds d p.
Proof. apply same_comparison. simpl. lra. Qed.

Lemma mirror_cover level points disks :
  aba_free cover_by_disks (map (mirror_point level) points) (map (mirror_disk level) disks) ->
  aba_free cover_by_disks points disks.
Proof. apply aba_free_by_image; intros; [apply mirror_holds | reflexivity]. Qed.

Lemma mirror_hit level points disks :
  aba_free hit_disks (map (mirror_disk level) disks) (map (mirror_point level) points) ->
  aba_free hit_disks disks points.
Proof. apply aba_free_by_image; intros; [apply mirror_holds | reflexivity]. Qed.

(** A vertical boundary is allowed here, which the pair algorithm and the anchors need. *)
Lemma lower_cover_is_aba_free points halfplanes :
  (forall h, In h halfplanes -> 0 <= b h) -> aba_free cover_by_halfplanes points halfplanes.
Proof.
  intros lower A B p q s in_A in_B in_p in_q in_s p_first q_first A_p B_p A_q B_q A_s.
  as_inequalities.
  apply (halfplanes_have_no_aba (a A) (b A) (c A) _ _ _ (px p) (py p) (px q) (py q)); auto.
Qed.

Lemma upper_cover_is_aba_free points halfplanes :
  (forall h, In h halfplanes -> b h < 0) -> aba_free cover_by_halfplanes points halfplanes.
Proof.
  intros upper.
  apply (aba_free_by_image _ cover_by_halfplanes (mirror_point 0)
                           (fun h => Build_halfplane (a h) (- b h) (c h) 0)).
  - intros. apply same_comparison. simpl. lra.
  - reflexivity.
  - apply lower_cover_is_aba_free. intros ? (h & <- & ?%upper)%in_map_iff. simpl. lra.
Qed.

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
