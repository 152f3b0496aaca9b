% The sentence brackets. A finite verb stands in the left bracket (cf) or, with its
% cluster, in the right one (vc). The brackets are placed first, and the other
% fields are then filled outwards from the finite verb.

verb_last rule Projection ===>
    head> (Cluster & @complete_cluster & head:vform:(finite ; nonfinite) & weight:(light ; extended)) into vc,
    goal> projected(Cluster, verb_final, plus, Projection).

verb_first rule Projection ===>
    head> (Verb & @complete_cluster & @left_bracket_verb) into cf,
    goal> projected(Verb, verb_initial, minus, Projection).

% A verb whose particle is attached is a right bracket already.
left_bracket_verb macro cluster & head:vform:tensed & weight:(light ; joined) & layout:right_bracket:minus.

% Er hat ... gelesen.
verb_bracket rule Projection ===>
    head> (Governor & @left_bracket_verb & governs:verb_government) into cf,
    cat> (Verb & @complete_cluster & head:vform:nonfinite) into vc as Label,
    order> right,
    land> fronted_verb into vf_constituent,
    goal> complex(Governor, Verb, Complex, Label, Cost),
    goal> projected(Complex, verb_initial, plus, Projection),
    cost> Cost.

% Er fängt ... an.
particle_bracket rule Projection ===>
    head> (Verb & @left_bracket_verb & governs:particle:Particle) into cf,
    cat> @marker(separable(Particle)) into vc as 'compound:prt',
    order> right,
    goal> projected(Verb, verb_initial, plus, Projection).

% weil er recht hat
particle_written_apart rule Projection ===>
    head> (Verb & @left_bracket_verb & head:vform:finite & governs:particle:Particle) into vc,
    cat> @marker(independent(Particle)) into mf_predicate as 'compound:prt',
    order> left_adjacent,
    goal> projected(Verb, verb_final, plus, Projection),
    cost> 2.

% Fest steht, dass er kommt.
particle_in_vorfeld rule Projection ===>
    head> (@left_bracket_verb & head:(Head & vform:finite) & governs:particle:Particle & subcat:Slots & cont:Content)
        into cf,
    cat> @marker(independent(Particle)) into vf_constituent as 'compound:prt',
    order> left_adjacent,
    goal> projected(head:Head & @cluster_body(Slots, Content, vorfeld:other_fronted & embeds:minus, settled),
                    verb_initial, minus, Projection),
    cost> 4.

% Wie geht's? Ich hab's gesehen. The es that leans on a verb fills one of its slots.
verb_with_es rule Saturated ===>
    head> head:host:(Verb & @complete_cluster) into cf,
    goal> projected(Verb, verb_initial, minus, Projection),
    goal> without_es(Projection, Saturated).

verb_with_es_and_bracket rule Saturated ===>
    head> head:host:(Governor & governs:(verb_government ; particle_government)) into cf,
    cat> (Right & (@complete_cluster & head:vform:nonfinite ; head:marker)) into vc as Label,
    order> right,
    goal> (   Governor = governs:particle:Particle
          ->  Right = @marker(separable(Particle)), Complex = Governor, Label = a_ 'compound:prt'
          ;   complex(Governor, Right, Complex, Label, _)
          ),
    goal> projected(Complex, verb_initial, plus, Projection),
    goal> without_es(Projection, Saturated).

without_es(@projection(Head, Content, Layout) & @gathered(Slots, Scrambling, Cases),
           @projection(Head, Content, Layout) & @gathered(Rest, Scrambling, Cases) & stage:fresh) if
    once(picked(realisation:(as_wanted ; or_clause) & wants:(@np((nom ; acc)) &
                    head:(sort:(personal ; expletive) & agr:(person:third & number:sg))),
                Slots, Rest)).

%% projected(+Cluster, +Position, +RightBracket, -Projection)
projected(head:Verb & subcat:Complements & scrambling:Scrambling &
              cont:(index:Index & inner:Inner) & layout:(vorfeld:Vorfeld & embeds:Embeds),
          Position, Bracket,
          @projection(Head, index:Index & inner:Inner & anchor:Subject,
                      position:Position & right_bracket:Bracket & vorfeld:Vorfeld & embeds:Embeds) &
              @gathered(Slots, Scrambling, @no_cases) & stage:fresh) if
    ( Position = verb_final -> Vorfeld = vorfeld_empty ; true ),
    subject_joins(Verb, Head, Subject, Complements, Slots).

% Only a finite verb realises its subject, and agrees with it.
subject_joins(Verb & vform:nonfinite, Verb, _, Slots, Slots) if true.
subject_joins(vform:finite & concord:Concord & subj:[Subject],
              vform:finite & concord:Concord, Index, Slots, [Subject|Slots]) if
    agrees_with_verb(Subject, Concord, Index).
subject_joins(vform:finite & concord:(Concord & person:third & number:sg) & subj:[],
              vform:finite & concord:Concord, _, Slots, Slots) if true.
subject_joins(vform:imperative & concord:Concord & subj:[Subject & wants:head:sort:personal],
              vform:imperative & concord:Concord, Index, Complements, Slots) if
    agrees_with_verb(Subject, Concord, Index),
    ( Slots = Complements ; Slots = [Subject|Complements] ).

agrees_with_verb(wants:(head:agr:(person:Person & number:Number) & cont:index:Index),
                 person:Person & number:Number, Index) if true.
