(* The proven program. It reads an instance in plain text, and then:

     proven           prints the answer of Algorithm 1
     proven accepts   reads lines `ORDER | DELTAS | SELECTED`, and prints the checker's verdicts
     proven replay    replays a run of Algorithm 2; see replay.ml *)

open Reader
open Proven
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

let judge (Problem (system, demands, candidates) : problem) (line : string) : unit =
  match List.map (split ' ') (String.split_on_char '|' line) with
  | [ order; deltas; selected ] ->
      let claim =
        {
          order = List.map index order;
          deltas = List.map (fun text -> to_coq (fraction text)) deltas;
          selected = List.map index selected;
        }
      in
      print_endline (string_of_bool (accepts system demands candidates claim))
  | _ -> refuse "a certificate has three parts"

let () =
  let problem = read_problem () in
  match (List.tl (Array.to_list Sys.argv), remaining_lines ()) with
  | [], [] -> answer problem
  | [], _ -> refuse "there is text after the last region"
  | [ "accepts" ], lines -> List.iter (judge problem) lines
  | [ "replay" ], (_ :: _ as lines) -> Replay.run problem lines
  | _ -> refuse "usage: proven [accepts | replay]"
