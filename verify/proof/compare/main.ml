(* Reads an instance in plain text, and prints the answer of the proven Algorithm 1.
   If lines with `>` follow, it replays a run of Algorithm 2 instead; see replay.ml. *)

open Reader
open Algorithms
module List = Stdlib.List

(* The solver returns the very items that it was given, so they are found again by identity. *)
let answer (Problem (system, demands, candidates) : problem) : unit =
  match solve system demands candidates with
  | None -> print_endline "infeasible"
  | Some (optimum, selection) ->
      let if_selected i c = if List.memq c selection then [ string_of_int i ] else [] in
      let indices = List.concat (List.mapi if_selected candidates) in
      print_endline (number_text optimum);
      print_endline (String.concat " " (string_of_int (List.length indices) :: indices))

let () =
  match read_input () with
  | problem, [] -> answer problem
  | problem, lines -> Replay.run problem lines
