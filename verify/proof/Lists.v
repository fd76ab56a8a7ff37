(** The library's functions on lists recurse once for each item, which overflows the stack of the
    extracted code. Each function here is a loop, and is proven to equal the library's. *)

From Coq Require Import List.
Import ListNotations.

Definition long_fold {T U} (add : T -> U -> U) (start : U) (items : list T) : U :=
  fold_left (fun sum item => add item sum) (rev' items) start.

Definition long_map {T U} (change : T -> U) : list T -> list U :=
  long_fold (fun item rest => change item :: rest) [].

Definition long_filter {T} (test : T -> bool) : list T -> list T :=
  long_fold (fun item rest => if test item then item :: rest else rest) [].

Fixpoint zip_onto {T U V} (join : T -> U -> V) (done : list V) (xs : list T) (ys : list U) :=
  match xs, ys with
  | x :: xs, y :: ys => zip_onto join (join x y :: done) xs ys
  | _, _ => rev' done
  end.

(** Joins the items of two lists, position by position, until one of them ends. *)
Definition zip {T U V} (join : T -> U -> V) : list T -> list U -> list V := zip_onto join [].

Lemma rev'_is_rev {T} (items : list T) : rev' items = rev items.
Proof. symmetry. apply rev_alt. Qed.

Lemma long_fold_is_fold {T U} (add : T -> U -> U) start items :
  long_fold add start items = fold_right add start items.
Proof. unfold long_fold. now rewrite <- fold_left_rev_right, rev'_is_rev, rev_involutive. Qed.

Lemma long_map_is_map {T U} (change : T -> U) items : long_map change items = map change items.
Proof. apply long_fold_is_fold. Qed.

Lemma long_filter_is_filter {T} (test : T -> bool) items :
  long_filter test items = filter test items.
Proof. apply long_fold_is_fold. Qed.

Lemma zip_is_combine {T U V} (join : T -> U -> V) xs ys :
  zip join xs ys = map (fun '(x, y) => join x y) (combine xs ys).
Proof.
  change (map ?f ?pairs) with (rev [] ++ map f pairs). unfold zip. generalize (@nil V). revert ys.
  induction xs as [|x xs IH]; intros [|y ys] done; simpl; rewrite ?rev'_is_rev, ?app_nil_r; auto.
  rewrite IH. simpl. now rewrite <- app_assoc.
Qed.

Lemma zip_pairs {T U} (xs : list T) (ys : list U) : zip pair xs ys = combine xs ys.
Proof. rewrite zip_is_combine, <- map_id. apply map_ext. now intros []. Qed.

Lemma zip_maps {S T U V} (join : T -> U -> V) (f : S -> T) (g : S -> U) items :
  zip join (map f items) (map g items) = map (fun item => join (f item) (g item)) items.
Proof. rewrite zip_is_combine. induction items; simpl; congruence. Qed.
