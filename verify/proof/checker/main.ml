(* proven-check gives the text of an instance to the extracted [Proven.check], and prints what that
   confirms. The theorem in Confirmed.v holds whatever [Claim] and [Hints] pass to it. *)

let stop (code : int) (message : string) : 'a =
  prerr_endline ("proven-check: " ^ message);
  exit code

let read_file (path : string) : string =
  match open_in_bin path with
  | exception Sys_error cause -> stop 2 cause
  | file -> (
      let text = Buffer.create 65536 in
      try
        while true do
          Buffer.add_channel text file 65536
        done;
        assert false
      with
      | End_of_file -> Buffer.contents text
      | Sys_error cause -> stop 2 (path ^ ": " ^ cause))

let print_indices (title : string) (indices : Z.t list) : unit =
  print_string title;
  List.iter (fun index -> print_string (" " ^ Z.to_string index)) indices;
  print_newline ()

let print_answer (claim : Claim.t) : Proven.answer -> unit = function
  | Optimal (weight, selected) ->
      let weight = Q.to_string (Q.make weight.qnum weight.qden) in
      print_endline ("Confirmed: this selection is optimal, and its weight is " ^ weight);
      print_indices "selected:" selected
  | Infeasible uncovered ->
      print_endline "Confirmed: infeasible, as nothing reaches these demands";
      print_indices "uncovered:" uncovered;
      let untested = Claim.count_uncovered claim - List.length uncovered in
      if untested > 0 then
        Printf.printf "The claim lists %d more, which were not tested.\n" untested

let not_confirmed (reason : string) : 'a =
  print_endline ("Not confirmed: " ^ reason);
  exit 1

let run (instance_path : string) (claim_path : string) : unit =
  let text = read_file instance_path in
  let claim =
    try Claim.read (read_file claim_path)
    with Claim.Unreadable cause -> stop 2 (claim_path ^ ": " ^ Flaws.short cause)
  in
  match Proven.check text (Hints.add_to claim) with
  | Read (Confirmed answer) -> print_answer claim answer
  | Read (NotConfirmed flaw) -> not_confirmed (Flaws.explain flaw)
  | Unreadable (line, cause) ->
      stop 2 (Printf.sprintf "%s: line %s: %s" instance_path (Z.to_string line) (Flaws.short cause))
  | exception Flaws.Refused reason -> not_confirmed reason

let usage =
  "usage: proven-check INSTANCE.txt CLAIM.json\n\n\
   INSTANCE is in plain text, as `diskcover export --format text` writes it. CLAIM is what\n\
   `diskcover solve --certificate` writes, or any answer with a selection, in JSON or plain text.\n\
   Exits with 0 if the claim is confirmed, 1 if it is not, and 2 if a file is unreadable."

let () =
  match Sys.argv with
  | [| _; ("--help" | "-h") |] -> print_endline usage
  | [| _; instance_path; claim_path |] -> (
      try run instance_path claim_path with Sys_error cause -> stop 2 cause)
  | _ -> stop 2 usage
