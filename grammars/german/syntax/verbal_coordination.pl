% Coordination of verbs and their projections. Conjuncts with the same open slots
% share whatever fills them later: a subject, a Vorfeld, a relative pronoun.

verbal_conjunct(Sign) if
    (   Sign = (@finished & scrambling:settled & layout:(vorfeld:Vorfeld & position:Position) & subcat:Slots)
    ->  (   Position = verb_final
        ->  Vorfeld = (vorfeld_empty ; vorfeld_barred)
        ;   Vorfeld = vorfeld_empty, Slots = ([] ; [_])
        )
    ;   Sign = (projection & stage:right_node_missing) -> true
    ;   Sign = (@left_bracket_verb & weight:light & governs:Government),
        ( Government = no_government -> Sign = subcat:[_|_] ; Government = verb_government )
    ).

same_kind(cluster & head:(vform:Form & concord:Concord) & governs:Government & subcat:Slots,
          cluster & head:(vform:Form & concord:Concord) & governs:Government & subcat:Others) if
    shared_slots(Slots, Others).
same_kind(projection & head:vform:Form & subcat:Slots & layout:(position:Position & vorfeld:Vorfeld),
          projection & head:vform:Form & subcat:Others & scrambling:settled &
              layout:(position:Position & vorfeld:OtherVorfeld)) if
    ( Position = verb_final -> OtherVorfeld = (vorfeld_empty ; vorfeld_barred) ; OtherVorfeld = Vorfeld ),
    shared_slots(Slots, Others).

% Er kennt und liebt den Roman.
alike(head:(Head & subj:Subject) & governs:Government & @cluster_body(Slots, Content, Layout, Scrambling),
      cluster & head:subj:OtherSubject, _,
      cluster & head:Head & governs:Government & @cluster_body(Slots, Content, Layout, Scrambling) & weight:joined,
      1) if
    ( var(Subject) -> var(OtherSubject) ; nonvar(OtherSubject), shared_slots(Subject, OtherSubject) ).
alike(@projection(Head, Content, position:Position & vorfeld:Vorfeld) & subcat:Slots & realised:Cases & stage:Stage,
      projection & head:Other & stage:OtherStage, _,
      @projection(Head, Content, position:Position & vorfeld:Vorfeld & embeds:minus & right_bracket:Bracket) &
          @gathered(Slots, settled, Cases) & stage:conjoined,
      Cost) if
    like_verbs(Head, Other),
    shareable(Position, Stage, OtherStage, Slots, Bracket, Cost).

like_verbs(vform:tensed, _) if true.
like_verbs(vform:(Form & nonfinite) & subj:Subject & perfect:Perfect, subj:Other & perfect:OtherPerfect) if
    shared_slots(Subject, Other),
    ( Form = participle -> Perfect = OtherPerfect ; true ).

% The functions may differ: Er kam und wurde gesehen.
shared_slots([], []) if true.
shared_slots([wants:Sign & realisation:Realisation|Slots], [wants:Sign & realisation:Other|Others]) if
    ( Realisation = any_predicate -> Other = any_predicate ; Other = (as_wanted ; as_adverbial ; or_clause ; distant) ),
    shared_slots(Slots, Others).

% After a first verb only the Vorfeld is left to share, unless the right node is raised.
shareable(verb_final, _, _, _, plus, 0) if true.
shareable(verb_initial, right_node_missing, right_node_missing, _, minus, 4) if !.
shareable(verb_initial, Stage & (fresh ; under_way ; in_nachfeld ; conjoined), (fresh ; under_way ; in_nachfeld),
          Shared, minus, Cost) if
    (   Shared = [] -> Cost = 3
    ;   Shared = [Slot], \+ subject_slot(Slot) -> Cost = 5
    ;   Shared = [_], ( Stage = in_nachfeld -> Cost = 1 ; Cost = 0 )
    ).

% The coordinated projections take the place of one bracket.
coordination_as_bracket rule (@projection(Head, Content, Layout) & stage:Stage & weight:(Weight & joined) &
                              @gathered(Slots, settled, Cases)) ===>
    head> (@projection(Head & vform:Form, Content, Layout) & stage:conjoined & weight:Weight &
           @gathered(Slots, settled, Cases)) into Field,
    goal> conjoined_bracket(Form, Layout, Field, Stage).

conjoined_bracket(_, position:verb_final, vc, unconstrained) if true.
conjoined_bracket(tensed, position:verb_initial & vorfeld:vorfeld_empty, cf, in_nachfeld) if true.
conjoined_bracket(tensed, position:verb_initial & vorfeld:vorfeld_filled, cf, interrupted) if true.

% Er hat den Roman gelesen und geschlafen.
coordination_as_cluster rule (@complete_cluster & weight:joined & head:Head &
                              @cluster_body(Slots, Content, vorfeld:vorfeld_empty & embeds:minus, settled)) ===>
    head> (@projection(Head & vform:nonfinite, Content, _) & stage:conjoined & subcat:Slots).
