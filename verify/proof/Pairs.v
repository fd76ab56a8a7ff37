(** The pair algorithm, for candidates in two families. It is not in the paper, and nothing here is
    proven yet.

    The sweep has one current candidate of each family, or none. The table has a row for each
    choice in the first family, and a column for each in the second. An entry is the least cost of
    covering the demands so far, and ending with that pair. *)

From Coq Require Import List QArith.
From Diskcover Require Import Lists Rationals Costs Algorithm.
Import ListNotations.

Section Pairs.
  Context {D C : Type} (system : system D C) (first second : list C).

  Definition choices (family : list C) : list (option C) := None :: long_map Some family.

  (** What it costs to cover [p] by paying for a choice: ∞, if that misses [p]. *)
  Definition price (p : D) (choice : option C) : option Q :=
    match choice with
    | Some c => if covers system c p then Some (weight system c) else None
    | None => None
    end.

  Definition plus (x y : option Q) : option Q :=
    match x, y with
    | Some a, Some b => Some (add a b)
    | _, _ => None
    end.

  (** A pair (a, b) of which both miss the demand gets ∞. Any other was current already, or a is
      paid for after the best pair in b's column, or b after the best in a's row. *)
  Definition next_entry (price_a row_least price_b column_least entry : option Q) : option Q :=
    match price_a, price_b with
    | None, None => None
    | _, _ => lesser entry (lesser (plus price_a column_least) (plus price_b row_least))
    end.

  Section Table.
    Variables rows columns : list (option C).

    Definition first_entry (a b : option C) : option Q :=
      match a, b with
      | None, None => Some 0
      | _, _ => None
      end.

    Definition next_table (table : list (list (option Q))) (p : D) : list (list (option Q)) :=
      let column_leasts := long_fold (zip lesser) (long_map (fun _ => None) columns) table in
      let of_columns := zip pair (long_map (price p) columns) column_leasts in
      let next_row price_a row :=
        let row_least := long_fold lesser None row in
        zip (fun '(price_b, column_least) entry =>
               next_entry price_a row_least price_b column_least entry)
            of_columns row in
      zip next_row (long_map (price p) rows) table.
  End Table.

  (** The optimum, which is the least entry after the last demand. *)
  Definition pair_optimum (demands : list D) : option Q :=
    let rows := choices first in
    let columns := choices second in
    let start := long_map (fun a => long_map (first_entry a) columns) rows in
    let last := fold_left (next_table rows columns) (sort system demands) start in
    long_fold lesser None (long_map (long_fold lesser None) last).
End Pairs.
