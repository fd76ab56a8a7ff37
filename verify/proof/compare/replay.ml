(* Replays a run of the `cutting` engine on the proven structure. Each line that it reads starts
   with `>`. It prints that line again, and then its own results:

     > hierarchy ( ( 2 0 ) ( 1 ) )   the cells in brackets, with indices of candidates
     state; ...                      after the initialisation
     > demand 3 / /0                 the index of a demand, and the paths of the cells in L(d_i)
     delta 7/2                       the result of FindMinCost, or `inf`
     state; ...                      after ResetCost, which does not run if δ is ∞

   A state has the path and the λ of each element, and for a cell its minCost and its list. *)

open Reader
open Algorithms
module List = Stdlib.List

let read_path (text : string) : path = List.map index (pieces '/' text)

let path_name (path : path) : string = "/" ^ String.concat "/" (List.map Integer.to_string path)

let cost_text : q option -> string = function Some value -> number_text value | None -> "inf"

(* Reads the members of a cell up to its closing bracket, and returns the words that are left. *)
let rec read_members (words : string list) : int hierarchy list * string list =
  let then_the_others first words =
    let others, words = read_members words in
    (first :: others, words)
  in
  match words with
  | [] -> refuse "a bracket is missing"
  | ")" :: words -> ([], words)
  | "(" :: words ->
      let members, words = read_members words in
      then_the_others (Cell members) words
  | word :: words -> then_the_others (Dual_point (count word)) words

let print_state (root : 'c element) : unit =
  let rec print (path : path) (x : 'c element) : unit =
    Printf.printf "; %s lambda %s" (path_name path) (number_text (lambda x));
    match x with
    | PointState _ -> ()
    | CellState (_, min_cost, listed, members) ->
        Printf.printf " minCost %s list" (cost_text min_cost);
        let sorted = List.sort (List.compare Integer.compare) listed in
        List.iter (fun below -> print_string (" " ^ path_name (path @ below))) sorted;
        List.iteri (fun i member -> print (path @ [ Integer.of_int i ]) member) members
  in
  print_string "state";
  print [] root;
  print_char '\n'

let run (Problem (geometry, demands, candidates) : problem) (lines : string list) : unit =
  (* Items go by their indices. What covers what is still decided by the proven geometry. *)
  let demands, candidates = (Array.of_list demands, Array.of_list candidates) in
  let system =
    {
      covers = (fun c d -> geometry.covers candidates.(c) demands.(d));
      weight = (fun c -> geometry.weight candidates.(c));
      key = (fun d -> geometry.key demands.(d));
    }
  in
  let words_of (line : string) : string list =
    print_endline line;
    pieces ' ' line
  in
  let h =
    match words_of (List.hd lines) with
    | ">" :: "hierarchy" :: "(" :: words -> Cell (fst (read_members words))
    | _ -> refuse "the hierarchy must come first"
  in
  require
    (List.sort Stdlib.compare (points_in h) = List.init (Array.length candidates) Fun.id)
    "the leaves do not partition the candidates";
  let step (root : int element) (line : string) : int element =
    match words_of line with
    | ">" :: "demand" :: demand :: paths ->
        let p, crossed = (count demand, List.map read_path paths) in
        require (fits system h crossed p) ("the hypothesis fails for demand " ^ demand);
        let alpha = findMinCost system h crossed p root in
        print_endline ("delta " ^ cost_text alpha);
        let reset delta = resetCost system h crossed p (qred delta) root in
        let root = Option.fold alpha ~none:root ~some:reset in
        print_state root;
        root
    | _ -> refuse "a demand is expected"
  in
  let root = preprocess system h in
  print_state root;
  ignore (List.fold_left step root (List.tl lines))
