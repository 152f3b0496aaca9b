% A user's full-form dictionary: rows dictionary(Form, Lemma, Tags), where Tags
% are Morphy tags joined by spaces (SUB:DAT:PLU:MAS VER:3:SIN:PRÄ:NON).
% It knows no valency, so it serves only for what the lexicon lacks.

:- dynamic((dictionary/3, dictionary/4, dictionary/5, dictionary/6, dictionary/7, dictionary/8)).

% Further columns are ignored.
dictionary_row(Form, Lemma, Tags) :- dictionary(Form, Lemma, Tags).
dictionary_row(Form, Lemma, Tags) :- dictionary(Form, Lemma, Tags, _).
dictionary_row(Form, Lemma, Tags) :- dictionary(Form, Lemma, Tags, _, _).
dictionary_row(Form, Lemma, Tags) :- dictionary(Form, Lemma, Tags, _, _, _).
dictionary_row(Form, Lemma, Tags) :- dictionary(Form, Lemma, Tags, _, _, _, _).
dictionary_row(Form, Lemma, Tags) :- dictionary(Form, Lemma, Tags, _, _, _, _, _).

%% dictionary_readings(+Form, +Known, -Readings): Known and what the rows add.
dictionary_readings(Form, Known, Readings) :-
    \+ \+ dictionary_row(_, _, _), !,
    findall(Key-Lemma-Tag, dictionary_tag(Form, Key, Lemma, Tag), Tagged),
    findall(Lemma-Word,
            ( member(Key-Lemma-Tag, Tagged),
              \+ memberchk(Lemma-_, Known),
              tag_word(Tag, Key, Lemma, Tagged, Word),
              \+ (functor(Word, Class, Arity), functor(Same, Class, Arity), memberchk(_-Same, Known)) ),
            Whole),
    findall(Lemma-Word, (separated_dictionary_verb(Form, Lemma, Word), \+ memberchk(Lemma-_, Known)), Separated),
    append(Whole, Separated, All),
    sort(All, Added),
    append(Known, Added, Readings).
dictionary_readings(_, Known, Known).

% The rows have only abkupfert, as it stands at the end of a clause.
separated_dictionary_verb(Form, Lemma, Word) :-
    downcase_atom(Form, Lower),
    productive_particle(Particle),
    atom_concat(Particle, Lower, Row),
    dictionary_row(Row, Lemma, Tags),
    split_tag(Tags, ['VER'|Tag]),
    ( memberchk(Particle, [durch, um, wieder]) -> memberchk('NEB', Tag) ; true ),
    tag_slot(Tag, Slot),
    slot_word(Slot, none, separated(Particle), haben, Frames, Word),
    default_valency(Marks),
    verb_frames(Marks, haben, Frames).

% Key is form(Spelling), or declined(Ending) if only the form without its
% ending has a row, as is usual for participles and comparatives.
dictionary_tag(Form, Key, Lemma, Tag) :-
    (   written_variant(Form, Written), dictionary_row(Written, _, _)
    ->  downcase_atom(Written, Lower),
        ( Row = Written ; Lower \== Written, Row = Lower )
    ;   downcase_atom(Form, Lower), Row = Lower
    ),
    (   Key = form(Lower), dictionary_row(Row, Lemma, Tags)
    ;   Row == Lower, adjective_ending(Ending), atom_concat(Bare, Ending, Lower),
        Key = declined(Ending),
        ( dictionary_row(Bare, Lemma, Tags) ; ends_in(Bare, st), atom_concat(Bare, en, Am), dictionary_row(Am, Lemma, Tags) )
    ),
    split_tag(Tags, Tag).

split_tag(Tags, Tag) :-
    atomic_list_concat(Each, ' ', Tags),
    member(One, Each),
    atomic_list_concat(Tag, :, One).

written_variant(Form, Form).
written_variant(Form, Written) :-
    spelling(Form, Lower),
    ( initial_letter(Form, small), Written = Lower ; capitalised(Lower, Written) ).

tag_word([Class, _, N, G|Rest], form(_), Lemma, Tagged, Word) :-
    memberchk(Class, ['SUB', 'EIG']),
    \+ memberchk('ADJ', Rest),
    tag_value(N, Number),
    tag_value(G, Gender),
    findall(Case, (member(C, ['NOM', 'GEN', 'DAT', 'AKK']),
                   once((member(form(_)-Lemma-[Class, C, N, G|More], Tagged), \+ memberchk('ADJ', More))),
                   tag_value(C, Case)), Cases),
    (   Class == 'EIG' -> Word = name(Gender, Number, Cases, [])
    ;   Word = noun(Gender, Number, Cases, [mass])      % the rows don't say what is countable
    ).
tag_word(['ADJ', 'PRD', D|_], Key, _, _, adjective(Degree, Ending, Frames)) :-
    tag_value(D, Degree),
    ( Key = declined(Ending) -> Degree \== positive ; Degree \== superlative, Ending = none ),
    adjective_frames([], Frames).
tag_word(['ADJ', _, _, _, D|_], form(Form), _, _, adjective(Degree, Ending, Frames)) :-
    tag_value(D, Degree),
    once((adjective_ending(Ending), ends_in(Form, Ending) ; Ending = invariant)),
    adjective_frames([], Frames).
tag_word(['ADV'|Rest], form(_), _, _, adverb(Kind)) :-
    ( member(K, Rest), tag_value(K, Kind) -> true ; Kind = manner ).
tag_word(['VER'|Tag], Key, Lemma, _, Word) :-
    tag_slot(Tag, Slot),
    ( Key = declined(Ending) -> true ; Ending = none ),
    (   ( Slot == zu_infinitive ; memberchk('NEB', Tag) )
    ->  once((particle_split(guessed, Lemma, attached(Particle), _) ; Particle = '')),
        Position = attached(Particle)
    ;   Position = none
    ),
    slot_word(Slot, Ending, Position, Auxiliary, Frames, Word),
    (   Auxiliary = haben, default_valency(Marks)
    ;   Slot == participle, Auxiliary = sein, Marks = [intr]
    ),
    verb_frames(Marks, Auxiliary, Frames).

tag_slot([P, N, T|_], fin([Person], Number, Tense, Mood)) :-
    memberchk(P-Person, ['1'-1, '2'-2, '3'-3]),
    tag_value(N, Number),
    memberchk(T-Tense-Mood, ['PRÄ'-present-indicative, 'PRT'-past-indicative,
                             'KJ1'-present-subjunctive, 'KJ2'-past-subjunctive]),
    % The other subjunctives mostly repeat an indicative, and so its reading.
    ( Mood == subjunctive -> Person-Number-Tense == 3-sg-present ; true ).
tag_slot([P, N, 'KJ2', 'NON'|_], fin([Person], Number, past, subjunctive)) :-
    memberchk(P-Person, ['1'-1, '2'-2, '3'-3]),
    tag_value(N, Number).
tag_slot(['IMP', N|_], imperative(Number)) :- tag_value(N, Number).
tag_slot(['INF'|_], infinitive).
tag_slot(['EIZ'|_], zu_infinitive).
tag_slot(['PA1'|_], present_participle).
tag_slot(['PA2'|_], participle).

tag_value('NOM', nom). tag_value('GEN', gen). tag_value('DAT', dat). tag_value('AKK', acc).
tag_value('SIN', sg). tag_value('PLU', pl).
tag_value('MAS', masc). tag_value('FEM', fem). tag_value('NEU', neut). tag_value('NOG', any).
tag_value('GRU', positive). tag_value('KOM', comparative). tag_value('SUP', superlative).
tag_value('TMP', time). tag_value('LOK', place). tag_value('MOD', manner). tag_value('CAU', connective).
