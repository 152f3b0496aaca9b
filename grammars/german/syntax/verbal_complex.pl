% The verbal complex. A governing verb attracts the arguments of the verb that it
% governs (Hinrichs and Nakazawa 1994), so that they all share one Mittelfeld.

complete_cluster macro cluster & governs:no_government.

% lesen können, gelesen hat
verb_cluster rule Complex ===>
    head> (Governor & cluster & governs:verb_government) into loose,
    cat> (Verb & @complete_cluster & head:vform:nonfinite) into opening as Label,
    order> left_adjacent,
    goal> complex(Governor, Verb, Complex, Label, Cost),
    goal> keeps_its_place(Governor, Verb),
    cost> Cost.

keeps_its_place(_, head:substitute:(no_substitute ; optional_substitute)) if !.
keeps_its_place(head:vform:nonfinite, head:substitute:modal_substitute) if !.
keeps_its_place(governs:construction:(future ; modal ; zu_raising ; zu_control),
                head:substitute:modal_substitute) if true.

% hat lesen können, wird haben lesen können
auxiliary_flip rule Flipped ===>
    head> (Governor & cluster & governs:construction:(haben_perfect ; future) &
           head:vform:(finite ; infinitive)) into opening,
    cat> (Verb & @complete_cluster & weight:extended & layout:vorfeld:vorfeld_empty &
          head:(vform:infinitive & substitute:(modal_substitute ; optional_substitute ; flipped)))
        into tight as Label,
    order> right_adjacent,
    goal> complex(Governor, Verb, Complex, Label, Cost),
    goal> flipped(Complex, Flipped),
    cost> Cost.

% weil er es lesen wird können: the auxiliary stands between a verb and its modal.
auxiliary_in_between rule Flipped ===>
    head> (Governor & cluster & governs:construction:(haben_perfect ; future) & head:vform:finite) into loose,
    cat> (Modal & cluster & weight:light & governs:construction:modal & head:vform:infinitive)
        into tight as inverse(aux),
    order> right_adjacent,
    cat> (Verb & @complete_cluster & head:vform:infinitive & layout:vorfeld:vorfeld_empty)
        into opening as inverse(aux),
    order> left_adjacent,
    goal> complex(Modal, Verb, Lower, _, _),
    goal> complex(Governor, Lower, Complex, _, _),
    goal> flipped(Complex, Flipped),
    cost> 14.

% weil er hat das Buch lesen wollen
auxiliary_flip_over_phrase rule Flipped ===>
    head> (Governor & cluster & governs:construction:(haben_perfect ; future) & head:vform:finite) into opening,
    cat> (Phrase & @frontable_verb_phrase & stage:under_way & head:(vform:infinitive & substitute:modal_substitute))
        into tight as Label,
    order> right_adjacent,
    goal> complex(Governor, Phrase, Complex, Label, Cost),
    goal> flipped(Complex, Flipped),
    cost> Cost, cost> 10.

flipped(head:(vform:Form & concord:Concord & subj:Subject) & @cluster_body(Slots, Content, Layout, Scrambling),
        @complete_cluster & weight:extended & @cluster_body(Slots, Content, Layout, Scrambling) &
        head:(vform:Form & concord:Concord & subj:Subject & perfect:with_haben &
              voice:no_passive & substitute:flipped)) if true.

cluster_body(Slots, Content, Layout, Scrambling) macro
    subcat:Slots & cont:Content & layout:Layout & scrambling:Scrambling.

% Erzählen wird er es müssen: the lowest verbs float to the Vorfeld.
fronting_from_cluster rule Complex ===>
    head> (Governor & cluster & governs:verb_government & head:vform:nonfinite),
    cat> (Phrase & @frontable_verb_phrase) into fronted_verb as Label,
    order> left,
    goal> complex(Governor, Phrase, other_fronted, Complex, Label, Cost),
    cost> Cost,
    cost> 8.

frontable_verb_phrase macro
    @finished & head:vform:nonfinite & layout:vorfeld:vorfeld_empty.

%% complex(+Governor, +Verb, -Complex, -Label, -Cost)
complex(Governor, Verb & layout:vorfeld:Vorfeld, Complex, Label, Cost) if
    complex(Governor, Verb, Vorfeld, Complex, Label, Cost).

complex(Governor & governs:construction:Construction & subcat:Own &
            head:(vform:Form & concord:Concord & perfect:Perfect & substitute:Substitute & voice:OwnVoice) &
            cont:(index:Index & inner:Governed),
        Verb & scrambling:Below & layout:embeds:Embeds & cont:(index:Governed & inner:Inner),
        Vorfeld,
        @complete_cluster & weight:extended & subcat:Slots & scrambling:Scrambling &
            head:(vform:Form & concord:Concord & perfect:Perfect & substitute:Substitute &
                  subj:Subject & voice:Voice) &
            cont:Content & layout:(Layout & vorfeld:Vorfeld),
        Label, Cost) if
    embedding(Construction, Governor, Verb, Subject, Attracted, Label, Cost),
    ( Construction = zu_control -> Voice = OwnVoice ; Voice = no_passive ),
    (   Label = a_ inverse(_)
    ->  Slots = Attracted,
        ( remote_passive(Label, Verb) -> Scrambling = settled ; Scrambling = Below ),
        Content = (index:Governed & inner:Inner), Layout = embeds:Embeds
    ;   all_beneath(Attracted, Label, Relabelled),
        append(Own, Relabelled, Slots),
        coherence(Construction, Below, Scrambling),
        Content = (index:Index & inner:Governed), Layout = embeds:plus
    ).

%% embedding(?Construction, +Governor, +Verb, -Subject, -Attracted, -Label, -Cost)
%  passive.pl and infinitives.pl have further clauses.
raised(Form, Subject, Slots) macro head:(vform:Form & subj:Subject) & subcat:Slots.

embedding(haben_perfect, _, @raised(participle, Subject, Slots) & head:perfect:with_haben,
          Subject, Slots, a_ inverse(aux), 0) if true.
embedding(haben_perfect, _,
          @raised(infinitive, Subject, Slots) & head:substitute:(modal_substitute ; optional_substitute),
          Subject, Slots, a_ inverse(aux), 0) if true.
embedding(sein_perfect, _, @raised(participle, Subject, Slots) & head:perfect:with_sein,
          Subject, Slots, a_ inverse(aux), 0) if true.
embedding((future ; modal), _, @raised(infinitive, Subject, Slots),
          Subject, Slots, a_ inverse(aux), 0) if true.

% An attracted argument still depends on its own verb.
all_beneath([], _, []) if true.
all_beneath([wants:Sign & function:Function & realisation:Realisation|Slots], Label,
            [wants:Sign & function:Path & realisation:Realisation|Others]) if
    path_beneath(Label, Function, Path),
    all_beneath(Slots, Label, Others).

path_beneath(inverse(_), Function, Function) :- !.
path_beneath(Step/Steps, Function, Step/Path) :- !, path_beneath(Steps, Function, Path).
path_beneath(Label, Function, Label/Function).
