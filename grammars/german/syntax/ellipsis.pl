% Coordination with something left out: gapping, right node raising, and a subject
% that the first clause holds in its Mittelfeld.

remnants(Side, Cases, Several) macro head:(gap_side:Side & remnant_cases:Cases & several:Several).
remnant macro head:(np ; modifier) & @simple & @in_mittelfeld.

% ... und sie die Zeitung
first_remnant rule @remnants(after, Cases, minus) ===>
    head> (Remnant & @remnant) into mf_circumstance,
    cat> (head:junction:(additive ; alternative ; adversative ; corrective)) into conjunction_field as cc,
    order> left_adjacent,
    goal> remnant_case(Remnant, @no_cases, Cases).

% ..., sie die Zeitung
remnants_without_conjunction rule @remnants(after_a_comma, Cases, plus) ===>
    head> (Subject & @remnant & @full_np(nom)) into mf_circumstance,
    cat> (Remnant & @remnant & head:(np ; pp ; adverb & meaning:(negation ; focus ; contrast)))
        into mf_circumstance as orphan,
    order> right_adjacent,
    goal> remnant_case(Subject, @no_cases, Cases0),
    goal> remnant_case(Remnant, Cases0, Cases),
    cost> 8.

next_remnant rule @remnants(Side, Cases, plus) ===>
    head> @remnants(Side & (after ; after_a_comma), Cases0, _),
    cat> (Remnant & @remnant) into mf_circumstance as orphan,
    order> right_adjacent,
    goal> remnant_case(Remnant, Cases0, Cases),
    cost> 5.

% Er hat gelesen und sie den Brief geschrieben: only the auxiliary is left out.
remnants_with_verb rule @remnants(after, has_nom:plus & has_dat:minus & has_acc:minus, minus) ===>
    head> (@finished & head:(vform:(infinitive ; participle) & subj:[wants:Subject]) & subcat:[] &
           scrambling:settled & layout:vorfeld:vorfeld_empty),
    cat> (Subject & @simple) into mf_subject as nsubj,
    order> left_adjacent,
    cat> (head:junction:(additive ; alternative ; adversative)) into conjunction_field as cc,
    order> left_adjacent.

% dass er den Roman und ...
last_remnant rule @remnants(before, Cases, minus) ===>
    head> (Remnant & @remnant & head:np) into opening,
    cat> (head:junction:(additive ; alternative)) into loose as cc,
    order> right_adjacent,
    goal> remnant_case(Remnant, @no_cases, Cases).

earlier_remnant rule @remnants(before, Cases, plus) ===>
    head> @remnants(before, Cases0, _) into tight,
    cat> (Remnant & @remnant & head:np) into opening as orphan,
    order> left_adjacent,
    goal> remnant_case(Remnant, Cases0, Cases),
    cost> 5.

remnant_case(Remnant & @full_np(Case) & head:sort:referential, Before, After) if
    \+ Remnant = @lone_determiner,
    with_case(Case, Before, minus, After).
remnant_case(head:(modifier & meaning:Meaning) & Remnant, Cases, Cases) if
    \+ Remnant = head:ending:inflected,
    \+ \+ Meaning = (circumstance ; frequency ; negation ; focus ; contrast).

% Er liest den Roman und sie die Zeitung. One remnant alone is told from a plain
% coordination only by the right bracket before it.
gapping rule (@projection(Head, Content, Layout) & stage:in_nachfeld & @gathered(Slots, settled, Cases)) ===>
    head> (@projection(Head & vform:finite, Content, Layout & right_bracket:Bracket) &
           stage:(fresh ; under_way ; in_nachfeld) & @gathered(Slots & ([] ; [_]), settled, Cases)),
    cat> @remnants(Side & (after ; after_a_comma), Remnants, Several) into Field as conj,
    order> in_turn,
    goal> (Side = after -> Field = nf_phrase ; Field = nf_after_comma),
    goal> (Several = plus -> true ; Bracket = plus),
    goal> with_open_slot(Slots, Cases, All),
    goal> among(Remnants, All),
    cost> 9.

% dass er den Roman und sie die Zeitung liest
backward_gapping rule (@projection(Head, Content, Layout) & stage:unconstrained & @gathered(Slots, settled, Cases)) ===>
    head> (@projection(Head, Content, Layout & position:verb_final) & stage:under_way &
           @gathered(Slots, settled, Cases)),
    cat> @remnants(before, Cases, plus) into mf_remnants as conj,
    order> in_turn,
    cost> 9.

with_open_slot([], Cases, Cases) if true.
with_open_slot([wants:Sign & realisation:Realisation], Cases, All) if
    ( Realisation = any_predicate -> All = Cases ; case_noted(Sign, Cases, All) ).

among(has_nom:Nom & has_dat:Dat & has_acc:Acc, has_nom:AnyNom & has_dat:AnyDat & has_acc:AnyAcc) if
    implies(Nom, AnyNom), implies(Dat, AnyDat), implies(Acc, AnyAcc).

implies(minus, _) if true.
implies(plus, plus) if true.

% Er kauft und sie liest den Roman.
right_node_raising rule (@projection(vform:finite, Content, position:verb_initial & vorfeld:other_fronted) &
                         stage:right_node_missing & @gathered([Object], settled, @no_cases)) ===>
    head> (@projection(vform:finite, Content, position:verb_initial & vorfeld:vorfeld_empty & right_bracket:minus) &
           stage:(fresh ; under_way) & scrambling:settled &
           subcat:[wants:Subject & function:(a_ nsubj), Object & realisation:as_wanted]),
    cat> (Subject & @simple) into vf_constituent as nsubj,
    order> left_adjacent.

% Gestern kam er und lachte.
subject_gap_conjunct rule (@projection(Head, Content, Layout) & stage:in_nachfeld &
                           @gathered(Slots, settled, Cases)) ===>
    head> (@projection(Head & vform:finite & concord:Concord, Content & anchor:Subject, Layout &
                       position:verb_initial) &
           stage:(under_way ; in_nachfeld) & @gathered(Slots & ([] ; [_]), settled, Cases & has_nom:plus)),
    goal> (\+ ( Slots = [Slot], subject_slot(Slot) )),
    goal> subjectless_conjunct(@finished & head:(vform:finite & concord:Concord) & scrambling:settled &
                                   layout:(position:verb_initial & vorfeld:vorfeld_empty) &
                                   subcat:[Missing & wants:(@np(nom) & cont:index:Subject)],
                               Conjunct, Field, Cost),
    cat> Conjunct into Field as conj,
    order> in_turn,
    goal> subject_slot(Missing),
    cost> Cost.

subjectless_conjunct(Projection, head:(conjunct & item:Projection &
                                       joined_by:(additive ; alternative ; adversative ; corrective)),
                     nf_phrase, 1) if true.
subjectless_conjunct(Projection, Projection & stage:(under_way ; in_nachfeld), nf_after_comma, 7) if true.

% dass sie den Brief geschrieben und er ihn gelesen hat: the last conjunct has the auxiliary.
auxiliary_raised rule (@projection(Head, Content, Layout) & stage:unconstrained & @gathered([], settled, Cases)) ===>
    head> (@projection(Head & vform:finite, Content, Layout & position:verb_final) & stage:under_way &
           @gathered([], settled, Cases)),
    cat> head:fragment_type:without_auxiliary into mf_remnants as conj,
    order> in_turn,
    cost> 8.

conjunct_without_auxiliary rule (head:fragment_type:without_auxiliary & @simple) ===>
    head> (projection & stage:(fresh ; under_way) & head:(vform:(infinitive ; participle) & subj:[wants:Subject]) &
           subcat:[] & scrambling:settled & layout:vorfeld:vorfeld_empty) into tight,
    cat> head:junction:(additive ; alternative) into loose as cc,
    order> right_adjacent,
    cat> (Subject & @simple) into opening as nsubj,
    order> left_adjacent.
