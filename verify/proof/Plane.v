(** The geometric facts behind all the problems, on bare coordinates. *)

From Coq Require Import QArith Lqa.

(** * Lines: a linear function changes its sign once *)

Lemma one_change_of_sign slope offset p q s :
  p <= q -> q <= s -> slope * p + offset < 0 -> 0 < slope * q + offset -> 0 < slope * s + offset.
Proof. intros. assert (0 < slope) by nra. nra. Qed.

Lemma between p q s : p <= q -> q <= s -> exists t, 0 <= t <= 1 /\ q == p + t * (s - p).
Proof.
  intros. destruct (Qlt_le_dec p s) as [is_less | is_equal]; [| exists 0; lra].
  assert (is_share : q == p + (q - p) / (s - p) * (s - p)) by (field; lra).
  exists ((q - p) / (s - p)). generalize dependent ((q - p) / (s - p)). intros. nra.
Qed.

(** * Halfplanes A and B that lie under their boundaries, or beside a vertical one *)

Theorem halfplanes_have_no_aba a b c a' b' c' px py qx qy sx sy :
  0 <= b -> 0 <= b' -> px <= qx -> qx <= sx ->
  a * px + b * py <= c -> c' < a' * px + b' * py ->
  c < a * qx + b * qy -> a' * qx + b' * qy <= c' ->
  a * sx + b * sy <= c -> a' * sx + b' * sy <= c'.
Proof.
  intros A_lower B_lower p_first q_first p_in p_out q_out q_in s_in. apply Qnot_lt_le. intros s_out.

  (* The segment from p to s passes q's column at a height y, in A alone. *)
  destruct (between px qx sx p_first q_first) as (t & share & in_column).
  set (y := py + t * (sy - py)).
  assert (mix : forall u v, u * qx + v * y == (1 - t) * (u * px + v * py) + t * (u * sx + v * sy)).
  { intros. unfold y. rewrite in_column. ring. }
  assert (y_in : a * qx + b * y <= c).
  { rewrite mix. revert p_in s_in. generalize (a * px + b * py), (a * sx + b * sy).
    clear - share. intros. nra. }
  assert (y_out : c' < a' * qx + b' * y).
  { rewrite mix. revert p_out s_out. generalize (a' * px + b' * py), (a' * sx + b' * sy).
    clear - share. intros. destruct (Qlt_le_dec 0 t); nra. }

  (* q is higher than that, as A misses it. So B misses it too. *)
  clearbody y. clear - A_lower B_lower q_out q_in y_in y_out.
  assert (y < qy) by nra. nra.
Qed.

(** * Equal disks, with centres a and b on or below the x-axis, and points on or above it *)

Definition distance_squared x y x' y' : Q := (x - x') * (x - x') + (y - y') * (y - y').

Lemma square_not_negative x : 0 <= x * x.
Proof. nra. Qed.

Section Disks.
  Variables r2 ax ay bx by_ : Q.
  Notation from_a x y := (distance_squared x y ax ay).
  Notation from_b x y := (distance_squared x y bx by_).

  (** Between two points that are in A and nearer to a, every point is so too. *)
  Lemma on_the_segment px py sx sy t :
    0 <= t <= 1 ->
    from_a px py <= r2 -> from_a px py < from_b px py ->
    from_a sx sy <= r2 -> from_a sx sy < from_b sx sy ->
    let x := px + t * (sx - px) in
    let y := py + t * (sy - py) in
    from_a x y <= r2 /\ from_a x y < from_b x y.
  Proof.
    intros share p_in p_nearer s_in s_nearer x y.
    set (sag := t * (1 - t) * distance_squared px py sx sy).
    assert (0 <= sag).
    { apply Qmult_le_0_compat; [nra |]. unfold distance_squared.
      pose proof (square_not_negative (px - sx)). pose proof (square_not_negative (py - sy)). lra. }
    assert (mix : forall u v, distance_squared x y u v
                  == (1 - t) * distance_squared px py u v + t * distance_squared sx sy u v - sag).
    { intros. unfold x, y, sag, distance_squared. ring. }
    rewrite !mix. clear mix. clearbody sag x y.
    generalize dependent (from_a px py). generalize dependent (from_b px py).
    generalize dependent (from_a sx sy). generalize dependent (from_b sx sy).
    intros. split; [nra |]. destruct (Qlt_le_dec 0 t); nra.
  Qed.

  (** If a column has a point in A that is nearer to a, and a point in B alone, then b is higher. *)
  Lemma b_is_higher x y qy :
    ay <= 0 -> 0 <= y -> 0 <= qy ->
    from_a x y <= r2 -> from_a x y < from_b x y ->
    r2 < from_a x qy -> from_b x qy <= r2 ->
    ay < by_.
  Proof.
    unfold distance_squared. intros.
    assert (0 < (qy - y) * (qy + y - 2 * ay)) by lra.
    assert (0 < (by_ - ay) * (qy - y)) by lra.
    assert (y < qy) as q_is_higher by nra.
    nra.
  Qed.

  (** If b is higher and not to the left, then right of a point in B alone, B contains A. *)
  Lemma to_the_right qx qy sx sy :
    ay < by_ -> by_ <= 0 -> ax <= bx -> 0 <= sy -> qx <= sx ->
    r2 < from_a qx qy -> from_b qx qy <= r2 -> from_a sx sy <= r2 -> from_b sx sy <= r2.
  Proof.
    unfold distance_squared. intros. apply Qnot_lt_le. intros s_outside.
    (* s is nearer to a, so it is left of b, and lower than q. *)
    assert (0 <= (by_ - ay) * (2 * sy - ay - by_)) by (apply Qmult_le_0_compat; lra).
    assert (left_of_middle : (bx - ax) * (2 * sx - ax - bx) < 0) by lra.
    assert (sx <= bx) by (clear - left_of_middle H1; nra).
    assert (0 <= (bx - ax) * (sx - qx)) by (apply Qmult_le_0_compat; lra).
    assert (lower : 0 < (by_ - ay) * (qy - sy)) by lra.
    assert (sy <= qy) by (clear - lower H; nra).
    (* So it is at least as near to b as q is. *)
    assert (0 <= (sx - qx) * (2 * bx - sx - qx)) by (apply Qmult_le_0_compat; lra).
    assert (0 <= (qy - sy) * (qy + sy - 2 * by_)) by (apply Qmult_le_0_compat; lra).
    lra.
  Qed.
End Disks.

Theorem equal_disks_have_no_aba r2 ax ay bx by_ px py qx qy sx sy :
  ay <= 0 -> by_ <= 0 -> 0 <= py -> 0 <= qy -> 0 <= sy -> px <= qx -> qx <= sx ->
  distance_squared px py ax ay <= r2 -> r2 < distance_squared px py bx by_ ->
  r2 < distance_squared qx qy ax ay -> distance_squared qx qy bx by_ <= r2 ->
  distance_squared sx sy ax ay <= r2 -> distance_squared sx sy bx by_ <= r2.
Proof.
  intros a_below b_below p_above q_above s_above p_first q_first p_in p_out q_out q_in s_in.
  apply Qnot_lt_le. intros s_out.

  (* The segment from p to s passes q's column inside A. *)
  destruct (between px qx sx p_first q_first) as (t & share & in_column).
  destruct (on_the_segment r2 ax ay bx by_ px py sx sy t) as [t_in t_nearer]; try lra.
  assert (higher : ay < by_).
  { unfold distance_squared in t_in, t_nearer. rewrite <- in_column in t_in, t_nearer.
    apply (b_is_higher r2 ax ay bx by_ qx (py + t * (sy - py)) qy); try assumption.
    clear - share p_above s_above. nra. }

  (* Then B contains A on one side of q. For the left side, mirror the plane. *)
  destruct (Qlt_le_dec bx ax) as [b_is_left | b_is_right].
  - enough (distance_squared (- px) py (- bx) by_ <= r2) by (unfold distance_squared in *; lra).
    apply (to_the_right r2 (- ax) ay (- bx) by_ (- qx) qy); unfold distance_squared in *; lra.
  - enough (distance_squared sx sy bx by_ <= r2) by lra.
    now apply (to_the_right r2 ax ay bx by_ qx qy).
Qed.
