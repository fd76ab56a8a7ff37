(* Reads an answer or a certificate, in JSON or plain text. Nothing here is trusted. *)

exception Unreadable of string

type trace = { direction : Proven.q * Proven.q; order : int array; deltas : Proven.q array }

type t =
  | Optimal of { weight : Proven.q; selected : int array; trace : trace option }
  | Infeasible of { uncovered : int array }
  (* The file is readable, but is no claim that could be confirmed. *)
  | Unfit of string

let count_uncovered : t -> int = function
  | Infeasible { uncovered } -> Array.length uncovered
  | _ -> 0

let unreadable (place : string) (cause : string) : 'a = raise (Unreadable (place ^ ": " ^ cause))

let number (place : string) (word : string) : Proven.q =
  match Proven.number word with
  | Some value -> value
  | None -> unreadable place ("`" ^ word ^ "` is not a number such as 3, -0.1, 2.5e-3 or 1/3")

let index (place : string) (word : string) : int =
  match Proven.natural word with
  | Some value when Z.fits_int value -> Z.to_int value
  | _ -> unreadable place ("`" ^ word ^ "` is no index")

let no_selection = Unfit "the answer has no selection"

(* A plain answer is `infeasible`, or a weight, a count and that many indices. *)
let read_plain (text : string) : t =
  let with_place (line, words) =
    Seq.map (fun word -> ("line " ^ Z.to_string line, word)) (List.to_seq words)
  in
  match List.of_seq (Seq.flat_map with_place (List.to_seq (Proven.rows text))) with
  | [] -> unreadable "line 1" "the file is empty"
  | [ (_, "infeasible") ] -> Infeasible { uncovered = [||] }
  | (place, weight) :: rest -> (
      let weight = number place weight in
      match rest with
      | [] -> no_selection
      | (place, count) :: indices ->
          let read (place, word) = index place word in
          let selected = Array.map read (Array.of_list indices) in
          if index place count <> Array.length selected then
            unreadable place "the count is not that of the indices after it";
          Optimal { weight; selected; trace = None })

(* A number may be written as a string. [Yojson.Raw] keeps the digits of both as they are. *)
let word_of (key : string) : Yojson.Raw.t -> string = function
  | `Intlit word | `Floatlit word -> word
  | `Stringlit quoted -> (
      try Yojson.Safe.Util.to_string (Yojson.Safe.from_string quoted)
      with Yojson.Json_error _ -> unreadable key "the string has an invalid escape")
  | _ -> unreadable key "expected a number or a string"

let words_of (key : string) : Yojson.Raw.t -> string array = function
  | `List items -> Array.map (word_of key) (Array.of_list items)
  | _ -> unreadable key "expected a list"

let of_members (members : (string * Yojson.Raw.t) list) : t =
  let find (key : string) : Yojson.Raw.t option =
    match List.filter (fun (name, _) -> name = key) members with
    | [] | [ (_, `Null) ] -> None
    | [ (_, value) ] -> Some value
    | _ -> unreadable key "the key is repeated"
  in
  let word key = Option.map (word_of key) (find key) in
  let words key = Option.map (words_of key) (find key) in
  let indices key = Option.map (Array.map (index key)) (words key) in
  let listed key = Option.value (indices key) ~default:[||] in
  let has_any key = listed key <> [||] in
  let optimal (weight : Proven.q) (selected : int array) : t =
    match (words "direction", indices "order", words "deltas") with
    | Some _, Some _, Some deltas when Array.mem "inf" deltas -> Unfit "a δ is infinite"
    | Some [| x; y |], Some order, Some deltas ->
        let direction = (number "direction" x, number "direction" y) in
        let deltas = Array.map (number "deltas") deltas in
        Optimal { weight; selected; trace = Some { direction; order; deltas } }
    | Some _, Some _, Some _ -> unreadable "direction" "expected two numbers"
    | _ -> Optimal { weight; selected; trace = None }
  in
  let weight = Option.map (number "weight") (word "weight") in
  let under_conditions =
    has_any "required" || has_any "excluded" || (has_any "uncovered" && Option.is_some weight)
  in
  match (word "status", weight) with
  | Some "infeasible", Some _ -> unreadable "weight" "an infeasible answer has none"
  | Some "optimal", None -> unreadable "weight" "an optimal answer needs one"
  | Some ("optimal" | "infeasible"), _ when under_conditions ->
      Unfit "the answer is one under conditions, and plain text has no place for those"
  | Some "infeasible", None -> Infeasible { uncovered = listed "uncovered" }
  | Some "optimal", Some weight ->
      Option.fold (indices "selected") ~some:(optimal weight) ~none:no_selection
  | Some "inconclusive", _ -> Unfit "the answer is inconclusive, so it claims no optimum"
  | _ -> unreadable "status" "expected `optimal` or `infeasible`"

let read (text : string) : t =
  let has_byte_order_mark = String.starts_with ~prefix:"\xEF\xBB\xBF" text in
  let text = if has_byte_order_mark then String.sub text 3 (String.length text - 3) else text in
  if not (String.starts_with ~prefix:"{" (String.trim text)) then read_plain text
  else
    match Yojson.Raw.from_string text with
    | `Assoc members -> of_members members
    | _ -> unreadable "line 1" "expected an object"
    | exception Yojson.Json_error cause ->
        raise (Unreadable (String.concat " " (String.split_on_char '\n' cause)))
    | exception Stack_overflow -> unreadable "line 1" "the JSON is nested too deeply"
