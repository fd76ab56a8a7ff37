(* Searches for the members and the misses that the checker needs. Nothing here is trusted. *)

open Proven

let compare_numbers (x : q) (y : q) : int = if qlt_bool x y then -1 else Bool.to_int (qlt_bool y x)

let indices_by (keys : q array) : int array =
  let indices = Array.init (Array.length keys) Fun.id in
  Array.stable_sort (fun i j -> compare_numbers keys.(i) keys.(j)) indices;
  indices

(* Returns, for each demand, a position in the selection that covers it. Neighbours in the sweep
   have members at nearby places as a rule, so each search spreads out from the last find. *)
let members (view : ('d, 'c) view) (demands : 'd array) (selection : 'c array) : int array =
  let by_place = indices_by (Array.map view.place selection) in
  let count = Array.length by_place in
  let found = Array.make (Array.length demands) 0 in
  let last = ref 0 in
  let find demand =
    let covers i =
      0 <= i && i < count && view.swept.covers selection.(by_place.(i)) demands.(demand)
    in
    let rec spread distance =
      if distance >= count then
        Flaws.refuse (Flaws.explain (NotCovered (Big_int_Z.big_int_of_int demand)))
      else if covers (!last + distance) then !last + distance
      else if covers (!last - distance) then !last - distance
      else spread (distance + 1)
    in
    last := spread 0;
    found.(demand) <- by_place.(!last)
  in
  Array.iter find (indices_by (Array.map view.swept.key demands));
  found

(* Returns the first position from [low] on that [holds], or [high] if none before it does. If that
   is not monotone, it returns some position where it starts to hold. *)
let rec bisect (holds : int -> bool) (low : int) (high : int) : int =
  if low >= high then high
  else
    let middle = (low + high) / 2 in
    if holds middle then bisect holds low middle else bisect holds (middle + 1) high

(* Returns a late miss from [first] to [last], if there is any. Doubling steps get out of a long run
   quickly. Only if they meet no miss is each position tried. *)
let late_miss (covers : int -> bool) (first : int) (last : int) : int option =
  let rec scan i = if i < first then None else if covers i then scan (i - 1) else Some i in
  let rec gallop covered step =
    let i = max first (covered - step) in
    if not (covers i) then Some (bisect covers (i + 1) covered - 1)
    else if i = first then scan last
    else gallop i (2 * step)
  in
  gallop (last + 1) 1

(* Returns the misses with which [pays_between] passes, if the candidate does pay for its runs. The
   demands are in the order of the sweep. *)
let misses (view : ('d, 'c) view) (demands : 'd array) (deltas : q array) (c : 'c) : int list =
  let count = Array.length demands in
  let limit_after from = qplus (view.swept.weight c) from in
  let is_enough limit = count = 0 || qle_bool deltas.(count - 1) limit in
  if is_enough (view.swept.weight c) then []
  else
    let start = bisect (fun i -> not (is_too_far_left view c demands.(i))) 0 count in
    let rec hop (next : int) (limit : q) (found : int list) : int list =
      if is_enough limit then found
      else
        let too_high = bisect (fun i -> qlt_bool limit deltas.(i)) next (count - 1) in
        match late_miss (fun i -> view.swept.covers c demands.(i)) next too_high with
        | None -> found
        | Some miss when miss = count - 1 || is_too_far_right view c demands.(miss) -> miss :: found
        | Some miss -> hop (miss + 1) (limit_after deltas.(miss)) (miss :: found)
    in
    if start = 0 then List.rev (hop 0 (view.swept.weight c) [])
    else List.rev (hop start (limit_after deltas.(start - 1)) [ start - 1 ])
