(* Reads an instance in plain text. It refuses one that does not meet the hypotheses of
   Theorems.v. *)

(* Zarith's modules, whose short names the extracted code takes too. *)
module Integer = Z
module Fraction = Q
open Proven

let refuse (cause : string) : 'a =
  prerr_endline ("proven solver: " ^ cause);
  exit 2

let require (holds : bool) (cause : string) : unit = if not holds then refuse cause

let word () : string = Scanf.scanf " %s" Fun.id

let count (text : string) : int =
  match int_of_string_opt text with
  | Some value when value >= 0 -> value
  | _ -> refuse ("`" ^ text ^ "` is no count")

(* The extracted code has Zarith's integers for its natural numbers too. *)
let index (text : string) : Integer.t = Integer.of_int (count text)

let split (separator : char) (text : string) : string list =
  Stdlib.List.filter (( <> ) "") (String.split_on_char separator text)

let rec remaining_lines () : string list =
  match Scanf.scanf " %[^\n]" Fun.id with "" -> [] | line -> line :: remaining_lines ()

let fraction (text : string) : Fraction.t =
  require (text <> "") "the input ends too soon";
  match Fraction.of_string text with
  | value when Fraction.is_real value -> value
  | _ | (exception (Invalid_argument _ | Failure _)) -> refuse ("`" ^ text ^ "` is no number")

let number () : Fraction.t = fraction (word ())
let number_text (value : q) : string = Fraction.to_string (Fraction.make value.qnum value.qden)
let to_coq (value : Fraction.t) : q = { qnum = Fraction.num value; qden = Fraction.den value }
let sign (value : q) : int = Integer.sign value.qnum
let coordinate () : q = to_coq (number ())

let squared_radius () : q =
  let radius = number () in
  require (Fraction.sign radius >= 0) "a radius is negative";
  to_coq (Fraction.mul radius radius)

(* Only candidates have a weight in the file. *)
let read_weight (is_candidate : bool) : q =
  let value = if is_candidate then number () else Fraction.zero in
  require (Fraction.sign value >= 0) "a weight is negative";
  to_coq value

let read_point (is_candidate : bool) (_ : int) : point =
  let px = coordinate () in
  let py = coordinate () in
  { px; py; point_weight = read_weight is_candidate }

let read_disk (shared : q option) (is_candidate : bool) (_ : int) : disk =
  let cx = coordinate () in
  let cy = coordinate () in
  let radius_squared = match shared with Some square -> square | None -> squared_radius () in
  { cx; cy; radius_squared; disk_weight = read_weight is_candidate }

let read_halfplane (is_candidate : bool) (_ : int) : halfplane =
  let a = coordinate () in
  let b = coordinate () in
  let c = coordinate () in
  { a; b; c; halfplane_weight = read_weight is_candidate }

(* A set system with its demands and its candidates, of whichever types. *)
type problem = Problem : ('d, 'c) system * 'd list * 'c list -> problem

let read_problem () : problem =
  let first = word () in
  let shape, problem, n =
    match String.split_on_char '-' first with
    | [ (("disks" | "radii" | "halfplanes") as shape); (("cover" | "hit") as problem) ] ->
        (shape, problem, count (word ()))
    | _ -> ("disks", "cover", count first)
  in
  let m = count (word ()) in
  let is_cover = problem = "cover" in
  let shared = if shape = "disks" then Some (squared_radius ()) else None in
  let all = Stdlib.List.for_all in
  let read length item = Array.to_list (Array.init length item) in
  let points = read n (read_point (not is_cover)) in
  if shape = "halfplanes" then (
    let halfplanes = read m (read_halfplane is_cover) in
    require (all (fun h -> sign h.b > 0) halfplanes) "a halfplane is not a lower one";
    if is_cover then Problem (cover_by_halfplanes, points, halfplanes)
    else Problem (hit_halfplanes, halfplanes, points))
  else
    let disks = read m (read_disk shared is_cover) in
    if shape = "disks" then (
      require (all (fun p -> sign p.py >= 0) points) "a point is below the x-axis";
      require (all (fun d -> sign d.cy <= 0) disks) "a centre is above the x-axis")
    else require (all (fun d -> sign d.cy = 0) disks) "a centre is off the x-axis";
    if is_cover then Problem (cover_by_disks, points, disks) else Problem (hit_disks, disks, points)
