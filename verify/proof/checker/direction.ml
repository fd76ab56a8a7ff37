(* Guesses the direction of the sweep, for an answer that has no certificate. Nothing here is
   trusted. It takes O(m(n + m)) steps at most, and solving again takes nm at least. *)

open Proven

type vector = q * q

let whole (value : int) : q =
  { qnum = Big_int_Z.big_int_of_int value; qden = Big_int_Z.unit_big_int }

let x_axis : vector = (whole 1, whole 0)
let y_axis : vector = (whole 0, whole 1)
let minus ((x, y) : vector) ((u, v) : vector) : vector = (qminus x u, qminus y v)
let cross ((x, y) : vector) ((u, v) : vector) : q = across x y u v
let sign (value : q) : int = Big_int_Z.sign_big_int value.qnum
let is_zero ((x, y) : vector) : bool = sign x = 0 && sign y = 0

(* The most clockwise and the most anticlockwise of some vectors, if they lie within a half-turn. *)
let extremes (vectors : vector Seq.t) : vector list =
  let widen found next =
    match found with
    | _ when is_zero next -> found
    | [ right; left ] ->
        [
          (if sign (cross right next) < 0 then next else right);
          (if sign (cross left next) > 0 then next else left);
        ]
    | _ -> [ next; next ]
  in
  Seq.fold_left widen [] vectors

(* The directions of the two tangents from a place to the hull of some others. *)
let tangents (others : vector list) (place : vector) : vector Seq.t =
  List.to_seq (extremes (Seq.map (fun other -> minus other place) (List.to_seq others)))

let of_point (p : point) : vector = (p.px, p.py)
let of_disk (d : disk) : vector = (d.cx, d.cy)

(* Each entry gives some directions, among which one sweep should be looked for in turn. *)
let for_one_sweep (instance : instance) : vector list Lazy.t list =
  let others =
    match instance with
    | DisksCover (points, disks) | DisksHit (points, disks) ->
        let points, centres = (List.rev_map of_point points, List.rev_map of_disk disks) in
        let through_centres =
          match centres with [] -> [] | first :: _ -> List.of_seq (tangents centres first)
        in
        let from_centres = Seq.flat_map (tangents points) (List.to_seq centres) in
        [ lazy through_centres; lazy (extremes from_centres) ]
    | HalfplanesCover (_, halfplanes) | HalfplanesHit (_, halfplanes) -> (
        match extremes (Seq.map (fun h -> (h.a, h.b)) (List.to_seq halfplanes)) with
        | [ ((x, y) as right); left ] -> [ lazy [ minus right left; (y, qopp x) ] ]
        | _ -> [])
  in
  lazy [ x_axis; y_axis ] :: others

(* If some direction makes a strip, then so does that of a tangent from a candidate. *)
let of_strip (demands : vector list) (candidates : vector list) : vector option =
  let makes_a_strip direction =
    let heights = List.rev_map (cross direction) demands in
    let top = greatest (List.hd heights) heights in
    let bottom = qopp (greatest (qopp top) (List.rev_map qopp heights)) in
    let is_outside place =
      let height = cross direction place in
      qle_bool top height || qle_bool height bottom
    in
    List.for_all is_outside candidates
  in
  let guesses = Seq.flat_map (tangents demands) (List.to_seq candidates) in
  match Seq.filter makes_a_strip guesses () with Nil -> None | Cons (found, _) -> Some found

(* Returns a direction that [allows_one_sweep], or one for two families or the anchors, or none. *)
let find (instance : instance) (allows_one_sweep : vector -> bool) : vector option =
  let is_good direction = (not (is_zero direction)) && allows_one_sweep direction in
  let search guesses = List.find_opt is_good (Lazy.force guesses) in
  match (List.find_map search (for_one_sweep instance), instance) with
  | Some direction, _ -> Some direction
  | None, DisksCover (points, disks) ->
      of_strip (List.rev_map of_point points) (List.rev_map of_disk disks)
  | None, DisksHit (points, disks) ->
      of_strip (List.rev_map of_disk disks) (List.rev_map of_point points)
  | None, (HalfplanesCover _ | HalfplanesHit _) -> Some x_axis
