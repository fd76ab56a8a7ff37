(* Turns a claim into what the proven checker takes, with its hints. Nothing here is trusted. *)

module Integer = Z
open Proven

(* An instance, with demands and candidates of whichever types. *)
type ('d, 'c) problem = {
  instance : instance;
  view_along : q -> q -> ('d, 'c) view;
  demands : 'd array;
  candidates : 'c array;
}

(* Beyond these, solving again would take hours, or gigabytes. *)
let most_tests = 10_000_000_000
let most_pairs = 25_000_000

(* One demand proves infeasibility. More of a list are confirmed within this many tests. *)
let tests_for_uncovered = 20_000_000

let fraction (value : q) : fraction = (value.qnum, value.qden)
let integers (indices : int array) : Integer.t list =
  Array.to_list (Array.map Integer.of_int indices)

(* Returns the items at some indices, which must all differ. *)
let pick (key : string) (items : 'a array) (indices : int array) : 'a array =
  let is_seen = Array.make (Array.length items) false in
  let take index =
    let refuse flaw = Flaws.refuse (Printf.sprintf "in `%s`, the index %d %s" key index flaw) in
    if index >= Array.length items then refuse "is out of range";
    if is_seen.(index) then refuse "is repeated";
    is_seen.(index) <- true;
    items.(index)
  in
  Array.map take indices

let certificate (problem : ('d, 'c) problem) (view : ('d, 'c) view) (trace : Claim.trace) :
    evidence =
  let count = Array.length problem.demands in
  if Array.length trace.order <> count || Array.length trace.deltas <> count then
    Flaws.refuse "`order` and `deltas` do not have one entry for each demand";
  let in_order = pick "order" problem.demands trace.order in
  let misses index =
    let c = problem.candidates.(Integer.to_int index) in
    long_map Integer.of_int (Search.misses view in_order trace.deltas c)
  in
  Certificate (integers trace.order, Array.to_list (Array.map fraction trace.deltas), misses)

let direction_to_solve_in (problem : ('d, 'c) problem) : Direction.vector =
  let too_large () =
    Flaws.refuse "the answer has no certificate, and is too large to solve again"
  in
  if Array.length problem.demands * Array.length problem.candidates > most_tests then too_large ();
  let candidates = Array.to_list problem.candidates in
  let allows_one_sweep (x, y) = (problem.view_along x y).is_family candidates in
  let no_problem () = Flaws.refuse "the instance is none of the eight problems, and no strip" in
  match Direction.find problem.instance allows_one_sweep with
  | None -> no_problem ()
  | Some (x, y) ->
      let view = problem.view_along x y in
      let first, second = families view candidates in
      if Option.is_none view.last_resort && not (view.is_family first && view.is_family second) then
        no_problem ();
      if List.length first * List.length second > most_pairs then too_large ();
      (x, y)

let optimal (problem : ('d, 'c) problem) weight selected (trace : Claim.trace option) : claim =
  let selection = pick "selected" problem.candidates selected in
  let x, y =
    match trace with Some trace -> trace.direction | None -> direction_to_solve_in problem
  in
  let view = problem.view_along x y in
  let members = Search.members view problem.demands selection in
  let member demand = Integer.of_int members.(Integer.to_int demand) in
  let evidence = Option.fold trace ~some:(certificate problem view) ~none:SolveAgain in
  ClaimOptimal (fraction weight, integers selected, member, (fraction x, fraction y), evidence)

let infeasible (problem : ('d, 'c) problem) (uncovered : int array) : claim =
  if uncovered = [||] then
    let view = problem.view_along (Direction.whole 1) (Direction.whole 0) in
    let is_reached _ p = Array.exists (fun c -> view.swept.covers c p) problem.candidates in
    let found = first_failure is_reached Integer.zero (Array.to_list problem.demands) in
    ClaimInfeasible (Option.to_list found)
  else (
    ignore (pick "uncovered" problem.demands uncovered);
    let most = 1 + (tests_for_uncovered / (1 + Array.length problem.candidates)) in
    ClaimInfeasible (integers (Array.sub uncovered 0 (min most (Array.length uncovered)))))

let add_to (claim : Claim.t) (instance : instance) : claim =
  let with_hints view_along demands candidates =
    let demands, candidates = (Array.of_list demands, Array.of_list candidates) in
    let problem = { instance; view_along; demands; candidates } in
    match claim with
    | Optimal { weight; selected; trace } -> optimal problem weight selected trace
    | Infeasible { uncovered } -> infeasible problem uncovered
    | Unfit reason -> Flaws.refuse reason
  in
  match instance with
  | DisksCover (points, disks) -> with_hints (fun x y -> disks_cover_view x y points) points disks
  | DisksHit (points, disks) -> with_hints (fun x y -> disks_hit_view x y disks) disks points
  | HalfplanesCover (points, halfplanes) -> with_hints halfplanes_cover_view points halfplanes
  | HalfplanesHit (points, halfplanes) ->
      with_hints (fun x y -> halfplanes_hit_view x y points halfplanes) halfplanes points
