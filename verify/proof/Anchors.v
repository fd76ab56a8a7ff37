(** Hitting halfplanes that face every way, by one sweep for each point. It is not in the paper.

    Call a leftmost point of a hitting set its anchor. The halfplanes that miss the anchor are hit
    by points that are not to the left of it. By polarity about the anchor, that is a cover by
    halfplanes that face one way. *)

From Coq Require Import Bool List QArith Lqa.
From Diskcover Require Import Lists Rationals Costs Meaning Algorithm Problems.
From Diskcover Require Import Blocks AbaFree Pairs PairsOptimality.
Import ListNotations.

(** * The algorithm *)

(** This is negative if [h] misses the anchor. *)
Definition slack (anchor : point) (h : halfplane) : Q := c h - a h * px anchor - b h * py anchor.

Definition around (anchor : point) : system halfplane point :=
  {| covers := fun p h => halfplane_holds h p; weight := point_weight;
     key := fun h => b h / slack anchor h |}.

Section Anchors.
  Variables (points : list point) (halfplanes : list halfplane).

  Definition missing (anchor : point) : list halfplane :=
    long_filter (fun h => negb (halfplane_holds h anchor)) halfplanes.

  Definition not_left_of (anchor : point) : list point :=
    long_filter (fun p => Qle_bool (px anchor) (px p)) points.

  (** With one family empty, the pair algorithm is one sweep. *)
  Definition with_anchor (anchor : point) : option Q :=
    raise (point_weight anchor)
          (pair_optimum (around anchor) [] (not_left_of anchor) (missing anchor)).

  Definition hit_optimum : option Q :=
    match halfplanes with
    | [] => Some 0
    | _ => long_fold lesser None (long_map with_anchor points)
    end.

  (** * The proof *)

  Hypothesis no_negative_weight : forall p, In p points -> 0 <= point_weight p.

  Lemma in_missing anchor h :
    In h (missing anchor) <-> In h halfplanes /\ halfplane_holds h anchor = false.
  Proof. unfold missing. now rewrite long_filter_is_filter, filter_In, negb_true_iff. Qed.

  Lemma in_not_left_of anchor p : In p (not_left_of anchor) <-> In p points /\ px anchor <= px p.
  Proof. unfold not_left_of. now rewrite long_filter_is_filter, filter_In, Qle_bool_iff. Qed.

  (** Polarity divides the inequality of a halfplane by its slack. *)
  Lemma around_is_aba_free anchor : aba_free (around anchor) (missing anchor) (not_left_of anchor).
  Proof.
    apply (aba_free_by_image _ cover_by_halfplanes
             (fun h => Build_point (b h / slack anchor h) (- (a h / slack anchor h)) 0)
             (fun p => Build_halfplane (py anchor - py p) (px p - px anchor) (-1) 0)).
    - intros p h [_ misses%Qle_bool_false]%in_missing. apply same_comparison. simpl.
      set (polar := (py anchor - py p) * _ + _).
      assert (undivided : - slack anchor h * polar
                          == a h * (px p - px anchor) + b h * (py p - py anchor)).
      { unfold polar. field. unfold slack. lra. }
      rewrite <- (Qmult_le_l polar (-1) (- slack anchor h)), undivided; unfold slack; lra.
    - reflexivity.
    - apply lower_cover_is_aba_free. intros ? (p & <- & [_ ?]%in_not_left_of)%in_map_iff.
      simpl. lra.
  Qed.

  Lemma with_anchor_right anchor limit :
    at_most (with_anchor anchor) limit <->
    has_cover_within (around anchor) (missing anchor) (not_left_of anchor)
                     (limit - point_weight anchor).
  Proof.
    unfold with_anchor. rewrite at_most_raise. apply pair_optimum_is_right.
    - simpl. tauto.
    - easy.
    - apply around_is_aba_free.
    - intros p [in_p _]%in_not_left_of. now apply no_negative_weight.
  Qed.

  Lemma has_leftmost (some : point) others :
    exists anchor, In anchor (some :: others) /\
                   forall p, In p (some :: others) -> px anchor <= px p.
  Proof.
    revert some. induction others as [|next others IH]; intros some.
    { exists some. split; [now left |]. intros p [<- | []]. lra. }
    destruct (IH next) as (anchor & in_anchor & leftmost).
    destruct (Qlt_le_dec (px some) (px anchor)); [exists some | exists anchor];
      (split; [auto with datatypes |]); intros p [<- | ?%leftmost]; lra.
  Qed.

  Lemma anchors_are_enough limit : halfplanes <> [] ->
    (exists anchor, In anchor points /\ at_most (with_anchor anchor) limit) <->
    has_cover_within hit_halfplanes halfplanes points limit.
  Proof.
    intros has_demand. setoid_rewrite with_anchor_right. split.
    - intros (anchor & in_anchor & others & members & cover & within).
      exists (anchor :: others). repeat split.
      + now intros p [<- | ?%members%in_not_left_of].
      + intros h in_h.
        destruct (halfplane_holds h anchor) eqn:holds; [exists anchor; simpl; auto |].
        destruct (cover h) as (p & ? & ?); [now apply in_missing | exists p; simpl; auto].
      + change (point_weight anchor + total (around anchor) others <= limit). lra.
    - intros ([|some others] & members & cover & within).
      { destruct halfplanes as [|h]; [easy |]. destruct (cover h) as (? & [] & _). now left. }
      destruct (has_leftmost some others) as (anchor & in_anchor & leftmost).
      exists anchor. split; [auto |].
      apply in_split in in_anchor as (left & right & is_split). rewrite is_split in *.
      rewrite total_without in within. exists (left ++ right). repeat split.
      + intros p [? | ?]%in_app_iff; apply in_not_left_of; auto 6 with datatypes.
      + intros h [(p & in_p & holds)%cover misses]%in_missing. exists p. split; [| assumption].
        rewrite in_app_iff in *. simpl in in_p, holds. intuition congruence.
      + change (total (around anchor)) with (total hit_halfplanes). simpl in within. lra.
  Qed.

  Theorem hit_optimum_is_right : is_least_weight hit_halfplanes halfplanes points hit_optimum.
  Proof.
    intros limit. pose proof (anchors_are_enough limit) as by_anchors.
    unfold hit_optimum. destruct halfplanes as [|h others].
    - split; [now exists [] |]. intros (selection & members & _ & within).
      apply Qle_trans with (2 := within). clear within.
      induction selection as [|p selection IH]; [easy |].
      apply incl_cons_inv in members as [?%no_negative_weight ?%IH]. simpl. lra.
    - rewrite <- by_anchors, long_fold_is_fold, long_map_is_map by discriminate.
      apply at_most_least.
  Qed.
End Anchors.
