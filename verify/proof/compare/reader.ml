(* Reads an instance in plain text by the proven grammar, and the lines that follow it. *)

(* Zarith's modules, whose short names the extracted code takes too. *)
module Integer = Z
module Fraction = Q
open Algorithms
module List = Stdlib.List

let refuse (cause : string) : 'a =
  prerr_endline ("proven solver: " ^ cause);
  exit 2

let require (holds : bool) (cause : string) : unit = if not holds then refuse cause

let count (text : string) : int =
  match int_of_string_opt text with
  | Some value when value >= 0 -> value
  | _ -> refuse ("`" ^ text ^ "` is no count")

(* The extracted code has Zarith's integers for its natural numbers too. *)
let index (text : string) : Integer.t = Integer.of_int (count text)

let pieces (separator : char) (text : string) : string list =
  List.filter (( <> ) "") (String.split_on_char separator text)

let number_text (value : q) : string = Fraction.to_string (Fraction.make value.qnum value.qden)

(* A set system with its demands and its candidates, of whichever types. *)
type problem = Problem : ('d, 'c) system * 'd list * 'c list -> problem

let along_the_x_axis (view : q -> q -> ('d, 'c) view) (demands : 'd list) (candidates : 'c list) :
    problem =
  let whole value = { qnum = Integer.of_int value; qden = Integer.one } in
  let view = view (whole 1) (whole 0) in
  require (view.is_family candidates) "a sweep along the x-axis does not solve this";
  Problem (view.swept, demands, candidates)

let problem_of : instance -> problem = function
  | DisksCover (points, disks) ->
      along_the_x_axis (fun x y -> disks_cover_view x y points) points disks
  | DisksHit (points, disks) -> along_the_x_axis (fun x y -> disks_hit_view x y disks) disks points
  | HalfplanesCover (points, halfplanes) -> along_the_x_axis halfplanes_cover_view points halfplanes
  | HalfplanesHit (points, halfplanes) ->
      along_the_x_axis (fun x y -> halfplanes_hit_view x y points halfplanes) halfplanes points

(* Returns the instance on standard input, and the lines that start with `>`. *)
let read_input () : problem * string list =
  let rec read lines =
    match input_line stdin with line -> read (line :: lines) | exception End_of_file -> lines
  in
  let orders, text = List.partition (String.starts_with ~prefix:">") (List.rev (read [])) in
  match read_instance (String.concat "\n" text) with
  | Read instance -> (problem_of instance, orders)
  | Unreadable (line, cause) -> refuse ("line " ^ Integer.to_string line ^ ": " ^ cause)
