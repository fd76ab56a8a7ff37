(* Says why a claim is not confirmed. Nothing here is trusted. *)

(* The claim is given up before the proven code has seen it. *)
exception Refused of string

let refuse (reason : string) : 'a = raise (Refused reason)
let number_text (value : Proven.q) : string = Q.to_string (Q.make value.qnum value.qden)

(* Makes a message safe and short enough for a terminal, as it may quote any bytes of a file. *)
let short (message : string) : string =
  let message = String.map (fun c -> if c < ' ' || c > '~' then '?' else c) message in
  let length = String.length message in
  if length <= 200 then message
  else String.sub message 0 60 ^ " ... " ^ String.sub message (length - 100) 100

let explain : Proven.flaw -> string = function
  | NegativeWeight -> "a weight is negative"
  | NoSuchIndex -> "an index is out of range"
  | OtherWeight total -> "the selection weighs " ^ number_text total ^ ", and not what is stated"
  | NotCovered demand -> "the selection does not cover demand " ^ Z.to_string demand
  | NoSweep -> "the instance allows no sweep in this direction"
  | NotInOrder -> "`order` does not follow the direction"
  | DeltasFall -> "the δ values fall"
  | BoundTooLow -> "the last δ is less than the stated weight"
  | DeltaTooHigh candidate ->
      "over a run of candidate " ^ Z.to_string candidate ^ ", δ rises by more than its weight"
  | OtherOptimum (Some optimum) -> "the optimum is " ^ number_text optimum
  | OtherOptimum None -> "there is no solution"
  | NoWitness -> "each demand is reached"
  | IsReached demand -> "a candidate reaches demand " ^ Z.to_string demand
