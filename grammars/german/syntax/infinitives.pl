% Control, raising and AcI. A coherent infinitive joins the verbal complex; an
% incoherent one is a clause of its own.

% A particle verb has zu inside it, which is a matter for the morphology.
zu_infinitive rule (cluster & weight:light & governs:Government &
                    @cluster_body(Slots, Content, Layout, Scrambling) &
                    head:(vform:zu_infinitive & subj:Subject & perfect:Perfect & voice:Voice &
                          substitute:no_substitute)) ===>
    head> (cluster & weight:light & governs:Government &
           @cluster_body(Slots, Content, Layout & right_bracket:minus, Scrambling) &
           head:(vform:infinitive & subj:Subject & perfect:Perfect & voice:Voice)) into tight,
    cat> @marker(zu) into opening as mark,
    order> left_adjacent.

controlled(Agreement, Index) macro
    head:subj:[wants:(head:(sort:referential & agr:Agreement) & cont:index:Index)].

infinitive_clause rule (@new_clause(infinitive_clause, index:Index & anchor:Subject) &
                        head:understood:(person:Person & number:Number) & subcat:Gap) ===>
    head> (@finished & head:vform:zu_infinitive & scrambling:settled & subcat:Slots &
           layout:vorfeld:vorfeld_empty & cont:index:Index &
           @controlled(person:Person & number:Number, Subject)),
    goal> at_most_a_gap(Slots, Gap).

% Es fängt an zu regnen.
impersonal_infinitive rule (@new_clause(impersonal_infinitive, index:Index) & subcat:[]) ===>
    head> (@finished & head:(vform:zu_infinitive & subj:[wants:head:sort:expletive]) & scrambling:settled &
           subcat:[] & layout:vorfeld:vorfeld_empty & cont:index:Index).

% weil er den Roman versucht hat zu lesen: the third construction extraposes the
% infinitive, but leaves its object in the Mittelfeld.
third_construction rule (@projection(Head, Content, Layout) & stage:unconstrained &
                         @gathered([wants:Missing & function:Path & realisation:scrambled|Rest], settled, Cases)) ===>
    head> (@projection(Head & vform:finite, Content, Layout & right_bracket:plus) & stage:fresh &
           @gathered(Slots, settled, Cases)),
    goal> picked(@slot(head:(Clause & type:infinitive_clause) & cont:Embedded, Label), Slots, Rest),
    cat> (head:Clause & cont:Embedded & subcat:[wants:(Missing & head:np) & function:Function])
        into nf_phrase as Label,
    order> right_adjacent,
    goal> path_beneath(Label, Function, Path),
    cost> 8.

% Er scheint zu schlafen.
embedding(zu_raising, _, @raised(zu_infinitive, Subject, Slots), Raised, Slots, a_ xcomp, 0) if
    raised_subject(Subject, Raised).

% weil ihn der Mann zu lesen versucht; Er geht schwimmen.
embedding(zu_control, Governor, Verb & head:vform:zu_infinitive & subcat:(Slots & [_|_]),
          Subject, Slots, a_ xcomp, 2) if
    controls(Governor, Verb, Subject).
embedding(bare_control, Governor, Verb & head:vform:infinitive & subcat:Own,
          Subject, Slots, a_ xcomp, 2) if
    controls(Governor, Verb, Subject),
    (   Governor = head:perfect:with_sein, Own = [realisation:as_adverbial & wants:head:meaning:place]
    ->  Slots = []                                      % Sie bleibt stehen: any place is an adverbial.
    ;   Slots = Own
    ).

% Er hört sie singen: the infinitive's subject is the governor's object.
embedding(aci,
          head:subj:Subject & governs:controller:(head:(agr:(person:Person & number:Number) & sort:Sort) &
                                                  cont:index:Index),
          @raised(infinitive, [wants:(head:(agr:(person:Person & number:Number) & sort:Wanted) &
                                      cont:index:Index)], Slots),
          Subject, Slots, a_ xcomp, 0) if
    ( Wanted = expletive -> Sort = expletive ; Sort = (referential ; reflexive) ).

% Er lässt den Wagen (von ihr) waschen. Das lässt sich machen.
embedding(causative_passive, head:subj:Subject, @passivisable(infinitive, Agent, Slots),
          Subject, Attracted, a_ xcomp, Cost) if
    ( Slots = [] -> Cost = 4 ; Cost = 1 ),
    with_optional_agent(Agent, Slots, Attracted).

controls(head:subj:Subject &
             governs:controller:(head:agr:(person:Person & number:Number) & cont:index:Index),
         @controlled(person:Person & number:Number, Index), Subject) if true.

raised_subject([], []) if true.
raised_subject([wants:Sign & realisation:Realisation],
               [wants:Sign & realisation:Realisation & function:(a_ nsubj)]) if true.

% Where the infinitive and its arguments stand together, the coherent and the
% incoherent structure are one analysis. So a control verb is coherent only if an
% argument of the infinitive comes before something of the governor's own.
coherence(Construction, Below, Scrambling) if
    ( Construction = zu_control -> Scrambling = mixing_awaited ; Scrambling = Below ).

%% mixed(+Scrambling0, +Position, +Label, -Scrambling)
%  The Mittelfeld grows away from the finite verb.
mixed(settled, _, _, settled) if !.
mixed(Before, Position, Label, After) if
    (   embedded_label(Label)
    ->  ( Position = verb_initial -> After = mixing_begun ; completed_mixing(Before, After) )
    ;   ( Position = verb_final -> After = mixing_begun ; completed_mixing(Before, After) )
    ).

completed_mixing(mixing_awaited, mixing_awaited) if true.
completed_mixing(mixing_begun, settled) if true.

% The first constituent of a clause precedes all others.
mixed_by_fronting(settled, _) if !.
mixed_by_fronting(_, Label) if embedded_label(Label).

embedded_label(xcomp/_).
