(** Each view is right: turned, moved and perhaps mirrored, a family is in standard position. *)

From Coq Require Import Bool List QArith Qabs Qminmax Lqa.
From Diskcover Require Import Lists Rationals Meaning Algorithm Problems.
From Diskcover Require Import Blocks Plane AbaFree PairsOptimality Anchors Views.
Import ListNotations.

Record is_right_view {D C} (view : view D C) (demands : list D) (candidates : list C) : Prop := {
  family_is_aba_free family : is_family view family = true -> aba_free (swept view) demands family;
  last_resort_is_right solve :
    last_resort view = Some solve -> (forall c, In c candidates -> 0 <= weight (swept view) c) ->
    is_least_weight (swept view) demands candidates (solve tt);
  stays_within_reach c p square :
    In p demands -> covers (swept view) c p = true -> reach_squared view c = Some square ->
    (key (swept view) p - place view c) * (key (swept view) p - place view c) <= square;
}.

(** * What the tests on lists of numbers show *)

Lemma are_equal_right {T} (value : T -> Q) items :
  are_equal (long_map value items) = true ->
  exists common, forall x, In x items -> value x == common.
Proof.
  rewrite long_map_is_map. destruct items as [|first others]; [now exists 0 |].
  unfold are_equal. cbn [map]. rewrite forallb_forall. intros equal. exists (value first).
  intros x in_x. symmetry. apply Qeq_bool_iff, equal, (in_map value _ _ in_x).
Qed.

Lemma greatest_right {T} (value : T -> Q) start items x :
  In x items -> value x <= greatest start (map value items).
Proof.
  unfold greatest. rewrite long_fold_is_fold.
  induction items as [|first others IH]; simpl; [contradiction |].
  rewrite Q.max_le_iff. intros [<- | ?]; auto using Qle_refl.
Qed.

Lemma none_exceeds_right {T U} (low : T -> Q) (high : U -> Q) lows highs :
  none_exceeds (long_map low lows) (long_map high highs) = true ->
  exists level, (forall x, In x lows -> low x <= level) /\ forall y, In y highs -> level <= high y.
Proof.
  rewrite !long_map_is_map. destruct lows as [|first others].
  - exists (- greatest 0 (map (fun y => - high y) highs)). split; [contradiction |].
    intros y ?%(greatest_right (fun y => - high y) 0). lra.
  - exists (greatest (low first) (map low (first :: others))). split; [apply greatest_right |].
    intros y in_y. apply Qle_bool_iff. revert in_y. intros ?%(in_map high).
    eapply forallb_forall; eassumption.
Qed.

Section Turning.
  Variables dx dy : Q.
  Hypothesis is_direction : 0 < length_squared dx dy.
  Notation scale := (length_squared dx dy).

  (** * The map into standard position: [up] is 1, or -1 for a mirror, and [level] goes to y = 0 *)

  Section Map.
    Variables up level : Q.
    Hypothesis is_sign : up = 1 \/ up = -1.

    Definition turn_point (p : point) : point :=
      Build_point (point_key dx dy p) (up * (point_height dx dy p - level)) 0.

    Definition turn_disk (d : disk) : disk :=
      Build_disk (disk_key dx dy d) (up * (disk_height dx dy d - level))
                 (scale * radius_squared d) 0.

    Definition turn_halfplane (h : halfplane) : halfplane :=
      Build_halfplane (along dx dy (a h) (b h)) (up * facing dx dy h)
                      (scale * c h - level * facing dx dy h) 0.

    Ltac in_coordinates :=
      unfold point_key, disk_key, point_height, disk_height, facing, along, across, length_squared.

    Lemma turned_disk_holds d p : disk_holds (turn_disk d) (turn_point p) = disk_holds d p.
    Proof.
      apply same_comparison. rewrite <- (Qmult_le_l _ (radius_squared d) _ is_direction).
      simpl. in_coordinates. destruct is_sign as [-> | ->]; lra.
    Qed.

    Lemma turned_halfplane_holds h p :
      halfplane_holds (turn_halfplane h) (turn_point p) = halfplane_holds h p.
    Proof.
      apply same_comparison. rewrite <- (Qmult_le_l _ (c h) _ is_direction).
      simpl. in_coordinates. destruct is_sign as [-> | ->]; lra.
    Qed.
  End Map.

  (** * Disks *)

  Lemma disks_turn_into_position points disks :
    disks_allow_a_sweep dx dy points disks = true ->
    exists up level, (up = 1 \/ up = -1) /\
      let points := map (turn_point up level) points in
      let disks := map (turn_disk up level) disks in
      aba_free cover_by_disks points disks /\ aba_free hit_disks disks points.
  Proof.
    intros [[level collinear]%are_equal_right
           | [[square equal]%are_equal_right separated%orb_true_iff]%andb_true_iff]%orb_true_iff.
    { exists 1, level. split; [auto |].
      split; [apply collinear_cover_is_aba_free | apply collinear_hit_is_aba_free];
        intros ? (d & <- & ?%collinear)%in_map_iff; simpl; lra. }
    assert (stay_equal : forall up level d e,
              In d (map (turn_disk up level) disks) -> In e (map (turn_disk up level) disks) ->
              radius_squared d == radius_squared e).
    { intros up level ? ? (d & <- & ?)%in_map_iff (e & <- & ?)%in_map_iff.
      simpl. now rewrite !equal. }
    destruct separated as [(level & centres_low & points_high)%none_exceeds_right
                          | (level & points_low & centres_high)%none_exceeds_right].
    - exists 1, level. split; [auto |].
      split; [apply disks_cover_is_aba_free | apply disks_hit_is_aba_free]; try apply stay_equal.
      1, 3: intros ? (p & <- & ?%points_high)%in_map_iff; simpl; lra.
      all: intros ? (d & <- & ?%centres_low)%in_map_iff; simpl; lra.
    - exists (-1), level. split; [auto |].
      split; [apply disks_cover_is_aba_free | apply disks_hit_is_aba_free]; try apply stay_equal.
      1, 3: intros ? (p & <- & ?%points_low)%in_map_iff; simpl; lra.
      all: intros ? (d & <- & ?%centres_high)%in_map_iff; simpl; lra.
  Qed.

  Lemma keys_are_near d p : disk_holds d p = true ->
    (point_key dx dy p - disk_key dx dy d) * (point_key dx dy p - disk_key dx dy d)
    <= scale * radius_squared d.
  Proof.
    rewrite <- (turned_disk_holds 1 0) by auto. intros inside%Qle_bool_iff. simpl in inside.
    pose proof (square_not_negative (point_height dx dy p - disk_height dx dy d)). lra.
  Qed.

  Theorem disks_cover_view_is_right points disks :
    is_right_view (disks_cover_view dx dy points) points disks.
  Proof.
    split; [| discriminate |].
    - intros family (up & level & is_sign & no_aba & _)%disks_turn_into_position.
      revert no_aba. apply aba_free_by_image; [| reflexivity].
      intros. now apply turned_disk_holds.
    - intros d p ? _ holds [= <-]. now apply keys_are_near.
  Qed.

  Theorem disks_hit_view_is_right points disks :
    is_right_view (disks_hit_view dx dy disks) disks points.
  Proof.
    split; [| discriminate |].
    - intros family (up & level & is_sign & _ & no_aba)%disks_turn_into_position.
      revert no_aba. apply aba_free_by_image; [| reflexivity].
      intros. now apply turned_disk_holds.
    - intros p d ? within%(greatest_right radius_squared 0) near%keys_are_near [= <-].
      rewrite <- (Qmult_le_l _ _ _ is_direction) in within. rewrite long_map_is_map. simpl. lra.
  Qed.

  (** * Halfplanes *)

  Theorem halfplanes_cover_view_is_right points halfplanes :
    is_right_view (halfplanes_cover_view dx dy) points halfplanes.
  Proof.
    split; try discriminate. intros family one_way.
    assert (exists up, (up = 1 \/ up = -1) /\ forall h, In h family -> 0 <= up * facing dx dy h)
      as (up & is_sign & lower).
    { simpl in one_way. rewrite orb_true_iff, !forallb_forall in one_way.
      destruct one_way as [faces | faces]; [exists 1 | exists (-1)]; (split; [auto |]);
        intros h ?%faces%Qle_bool_iff; lra. }
    apply (aba_free_by_image _ cover_by_halfplanes (turn_point up 0) (turn_halfplane up 0)).
    - intros. now apply turned_halfplane_holds.
    - reflexivity.
    - apply lower_cover_is_aba_free. now intros ? (h & <- & ?%lower)%in_map_iff.
  Qed.

  Theorem halfplanes_hit_view_is_right points halfplanes :
    is_right_view (halfplanes_hit_view dx dy points halfplanes) halfplanes points.
  Proof.
    split; [| intros ? [= <-]; apply hit_optimum_is_right | discriminate]. intros family one_way.
    assert (exists up, (up = 1 \/ up = -1) /\ forall h, In h halfplanes -> 0 < up * facing dx dy h)
      as (up & is_sign & lower).
    { simpl in one_way. rewrite orb_true_iff, !forallb_forall in one_way.
      destruct one_way as [faces | faces]; [exists 1 | exists (-1)]; (split; [auto |]);
        intros h ?%faces%Qlt_bool_true; lra. }
    apply (aba_free_by_image _ hit_halfplanes (turn_halfplane up 0) (turn_point up 0)).
    - intros. now apply turned_halfplane_holds.
    - intros h faces%lower. cbn [key hit_halfplanes swept halfplanes_hit_view turn_halfplane a b].
      unfold slope. setoid_replace (Qabs (facing dx dy h)) with (up * facing dx dy h); [easy |].
      destruct is_sign as [-> | ->]; [rewrite Qabs_pos | rewrite Qabs_neg]; lra.
    - apply lower_hit_is_aba_free. now intros ? (h & <- & ?%lower)%in_map_iff.
  Qed.
End Turning.
