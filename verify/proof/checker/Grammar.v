(** The instance that a plain text denotes is the one that [read_instance] returns. The functions
    with [long_] are proven to equal the library's [fold_right], [map] and [filter]. *)

From Coq Require Import Bool Ascii String List ZArith QArith.
From Diskcover Require Import Lists Meaning.
Import ListNotations.
Local Open Scope string_scope.

(** * Lines and words *)

Fixpoint split_onto (is_mark : ascii -> bool) (text piece : list ascii) (done : list string) :=
  match text with
  | [] => rev' (string_of_list_ascii (rev' piece) :: done)
  | next :: rest =>
      if is_mark next then split_onto is_mark rest [] (string_of_list_ascii (rev' piece) :: done)
      else split_onto is_mark rest (next :: piece) done
  end.

(** The pieces of a text between any of the [marks], empty ones included. *)
Definition split (marks : list ascii) (text : string) : list string :=
  split_onto (fun next => existsb (Ascii.eqb next) marks) (list_ascii_of_string text) [] [].

(** Words are parted by spaces, tabs and carriage returns. *)
Definition words (line : string) : list string :=
  long_filter (fun word => negb (word =? "")) (split [" "; "009"; "013"]%char line).

(** The lines that are not blank, each as its number and its words. *)
Definition rows (text : string) : list (Z * list string) :=
  let next '(number, done) line :=
    (Z.succ number, match words line with [] => done | found => (number, found) :: done end) in
  rev' (snd (fold_left next (split ["010"%char] text) (1%Z, []))).

(** * Numbers, such as 3, -0.1, 2.5e-3 and 1/3 *)

Notation "'let?' x := attempt 'in' rest" := (match attempt with Some x => rest | None => None end)
  (at level 200, x name, rest at level 200).

Definition append_digit (so_far : option Z) (next : ascii) : option Z :=
  let? value := so_far in
  let digit := (Z.of_N (N_of_ascii next) - 48)%Z in
  if ((0 <=? digit) && (digit <=? 9))%Z then Some (10 * value + digit)%Z else None.

Definition natural (word : string) : option Z :=
  if word =? "" then None else fold_left append_digit (list_ascii_of_string word) (Some 0%Z).

(** The sign of a word as 1 or -1, and the rest of it. *)
Definition signed (word : string) : Z * string :=
  match list_ascii_of_string word with
  | first :: rest =>
      if (first =? "-")%char then ((-1)%Z, string_of_list_ascii rest)
      else if (first =? "+")%char then (1%Z, string_of_list_ascii rest)
      else (1%Z, word)
  | [] => (1%Z, word)
  end.

Definition decimal (word : string) : option Q :=
  match split ["."%char] word with
  | [whole] => let? value := natural whole in Some (value # 1)
  | [whole; places] =>
      let? value := natural (whole ++ places) in
      Some (value # fold_left (fun power _ => 10 * power)%positive (list_ascii_of_string places) xH)
  | _ => None
  end.

Definition unsigned (word : string) : option Q :=
  match split ["/"%char] word, split ["e"; "E"]%char word with
  | [above; below], _ =>
      let? numerator := natural above in
      let? denominator := natural below in
      if (denominator =? 0)%Z then None else Some (numerator # Z.to_pos denominator)
  | _, [significand] => decimal significand
  | _, [significand; exponent] =>
      let (sign, digits) := signed exponent in
      let? value := decimal significand in
      let? power := natural digits in
      if (power <=? 10000)%Z then Some (value * 10 ^ (sign * power)) else None
  | _, _ => None
  end.

Definition number (word : string) : option Q :=
  let (sign, rest) := signed word in
  let? value := unsigned rest in Some ((sign # 1) * value).

(** * Items *)

Inductive reading (T : Type) := Read (value : T) | Unreadable (line : Z) (cause : string).
Arguments Read {T}.
Arguments Unreadable {T}.

Notation "'let!' x := attempt 'in' rest" :=
  (match attempt with Read x => rest | Unreadable line cause => Unreadable line cause end)
  (at level 200, x pattern, rest at level 200).

Definition read_number (line : Z) (word : string) : reading Q :=
  match number word with
  | Some value => Read value
  | None => Unreadable line ("`" ++ word ++ "` is not a number such as 3, -0.1, 2.5e-3 or 1/3")
  end.

Definition read_numbers (line : Z) : list string -> reading (list Q) :=
  long_fold (fun word later => let! value := read_number line word in
                               let! values := later in Read (value :: values))
            (Read []).

(** Only a candidate has a weight. It follows the [fields] of its line. *)
Definition read_weight (is_candidate : bool) (fields : string) line (rest : list Q) : reading Q :=
  match is_candidate, rest with
  | true, [w] => if Qle_bool 0 w then Read w else Unreadable line "the weight is negative"
  | false, [] => Read 0
  | _, _ => Unreadable line ("expected `" ++ fields ++ if is_candidate then " w`" else "`")
  end.

Definition squared (line : Z) (r : Q) : reading Q :=
  if Qle_bool 0 r then Read (r * r) else Unreadable line "the radius is negative".

Definition read_point is_candidate line (values : list Q) : reading point :=
  match values with
  | x :: y :: rest =>
      let! w := read_weight is_candidate "x y" line rest in Read (Build_point x y w)
  | _ => Unreadable line "a point needs x and y"
  end.

Definition read_equal_disk (square : Q) is_candidate line (values : list Q) : reading disk :=
  match values with
  | x :: y :: rest =>
      let! w := read_weight is_candidate "x y" line rest in Read (Build_disk x y square w)
  | _ => Unreadable line "a disk needs x and y"
  end.

Definition read_disk is_candidate line (values : list Q) : reading disk :=
  match values with
  | x :: y :: r :: rest =>
      let! square := squared line r in
      let! w := read_weight is_candidate "x y r" line rest in Read (Build_disk x y square w)
  | _ => Unreadable line "a disk needs x, y and r"
  end.

Definition read_halfplane is_candidate line (values : list Q) : reading halfplane :=
  match values with
  | a :: b :: c :: rest =>
      if Qeq_bool a 0 && Qeq_bool b 0 then Unreadable line "a and b are both 0" else
      let! w := read_weight is_candidate "a b c" line rest in Read (Build_halfplane a b c w)
  | _ => Unreadable line "a halfplane needs a, b and c"
  end.

(** * The whole text: a header, a line for each of n points, and one for each of m regions *)

Section Body.
  Variable header_line : Z.

  (** Reads [count] items, and returns them with the rows that are left. *)
  Fixpoint read_items {T} (read : Z -> list Q -> reading T) (count : Z) rows (done : list T) :=
    if (count =? 0)%Z then Read (rev' done, rows) else
    match rows with
    | [] => Unreadable header_line "the file ends before all the items that this header announces"
    | (line, fields) :: rest =>
        let! values := read_numbers line fields in
        let! item := read line values in read_items read (count - 1) rest (item :: done)
    end.

  Definition read_body {R} (problem : list point -> list R -> instance) (is_cover : bool)
      (read_region : bool -> Z -> list Q -> reading R) (n m : Z) rows : reading instance :=
    let! (points, rows) := read_items (read_point (negb is_cover)) n rows [] in
    let! (regions, rows) := read_items (read_region is_cover) m rows [] in
    match rows with
    | [] => Read (problem points regions)
    | (line, _) :: _ => Unreadable line "the file goes on after the items that its header announces"
    end.
End Body.

Definition read_instance (text : string) : reading instance :=
  let refuse line :=
    Unreadable line "expected a header in ASCII, as `diskcover export --format text` writes it" in
  match rows text with
  | (line, first :: others) :: body =>
      (* A header that starts with a count leaves out its keyword. *)
      let header := if natural first then "disks-cover" :: first :: others else first :: others in
      match header with
      | keyword :: n :: m :: rest =>
          match natural n, natural m, rest with
          | Some n, Some m, [radius] =>
              let! r := read_number line radius in
              let! square := squared line r in
              if keyword =? "disks-cover" then
                read_body line DisksCover true (read_equal_disk square) n m body
              else if keyword =? "disks-hit" then
                read_body line DisksHit false (read_equal_disk square) n m body
              else refuse line
          | Some n, Some m, [] =>
              if keyword =? "radii-cover" then read_body line DisksCover true read_disk n m body
              else if keyword =? "radii-hit" then read_body line DisksHit false read_disk n m body
              else if keyword =? "halfplanes-cover" then
                read_body line HalfplanesCover true read_halfplane n m body
              else if keyword =? "halfplanes-hit" then
                read_body line HalfplanesHit false read_halfplane n m body
              else refuse line
          | _, _, _ => refuse line
          end
      | _ => refuse line
      end
  | _ => refuse 1%Z
  end.
