% What may stand alone, and with which final mark.

verb_first_clause rule (@new_clause(Type, Content) & head:understood:Concord & subcat:[]) ===>
    head> (@finished & head:(vform:Form & concord:Concord) & cont:Content & subcat:[] & weight:light &
           scrambling:settled & layout:(position:verb_initial & vorfeld:(vorfeld_empty ; vorfeld_barred))),
    goal> verb_first_type(Form, Type, Cost),
    cost> Cost.

verb_first_type(finite, polar_question, 0) if true.
verb_first_type(imperative, command, 2) if true.

% Kommen Sie! Gehen wir! The pronoun follows the verb at once.
plural_command rule (@projection(vform:imperative & concord:Concord, Content,
                                 position:verb_initial & vorfeld:vorfeld_barred & right_bracket:Bracket &
                                 embeds:Embeds) &
                     stage:unconstrained &
                     @gathered(Slots, Scrambling, has_nom:plus & has_dat:minus & has_acc:minus)) ===>
    head> (@projection(vform:finite & concord:(Concord & number:pl & person:(first ; third)), Content,
                       position:verb_initial & vorfeld:vorfeld_empty & right_bracket:Bracket & embeds:Embeds) &
           stage:fresh & @gathered([wants:Pronoun|Slots], Scrambling, _)),
    cat> (Pronoun & @np(nom) & head:sort:personal & @simple & weight:light) into mf_addressee as nsubj,
    order> in_turn,
    cost> 3.

% Habe ihn gesehen. Kann ich empfehlen. The Vorfeld is dropped only where the verb is
% plainly in the first person, so that a missing argument is still a mistake elsewhere.
topic_drop rule (head:(type:declarative & resumes:[] & understood:Concord) & cont:Content & @simple &
                 weight:extended) ===>
    head> (@awaits_vorfeld(vform:finite & concord:(Concord & person:Person & number:sg), Content) &
           layout:(vorfeld:vorfeld_empty & right_bracket:Bracket) & stage:(under_way ; in_nachfeld) &
           subcat:[Topic] & scrambling:settled),
    goal> (\+ Person = (second ; third)),
    goal> (subject_slot(Topic) -> true ; Bracket = plus, Topic = (wants:head:sort:referential & function:(a_ obj))),
    cost> 10.

lone_sign rule (head:fragment_type:Type & cont:Content & @simple) ===>
    head> (Sign & head:(clause ; np ; interjection ; verb) & subcat:[] & cont:Content),
    goal> stands_alone(Sign, Type, Cost),
    cost> Cost.

stands_alone(head:type:(dass_clause ; adverbial_clause), lone_clause, 10) if true.
stands_alone(head:type:indirect_question, lone_question, 10) if true.
stands_alone(@full_np(case) & head:sort:referential & operator:in_situ & extraposed:intact &
                 weight:(light ; extended ; modified ; joined ; with_clause ; focused),
             lone_phrase, 4) if true.
stands_alone(@finished & stage:under_way & head:vform:infinitive & scrambling:settled, lone_infinitive, 14) if true.
stands_alone(head:interjection, lone_interjection, 4) if true.

root(head:type:Type & @simple, Mark) if main_clause_mark(Type, Marks), memberchk(Mark, [none|Marks]).
% Ist das schön! In the plural this would be a command.
root(head:(type:polar_question & understood:number:sg) & @simple, a_ '!') if true.
root(head:fragment_type:Type, Mark) if fragment_mark(Type, Marks), memberchk(Mark, Marks).

main_clause_mark(declarative, a_ ['.', '!', '?', '...', '…', ':', ';']) if true.
main_clause_mark(wh_question, a_ ['?', '!']) if true.
main_clause_mark(polar_question, a_ ['?']) if true.
main_clause_mark(command, a_ ['!', '.', '...', '…', ':']) if true.

fragment_mark(lone_clause, a_ [none, '.', '!', '?', '...', '…']) if true.
fragment_mark(lone_question, a_ [none, '.', '!', '?']) if true.
fragment_mark(lone_phrase, a_ [none]) if true.
fragment_mark(lone_infinitive, a_ ['!']) if true.
fragment_mark(lone_interjection, a_ [none, '.', '!', '?']) if true.

sentence_type(head:type:declarative, a_ declarative) if true.
sentence_type(head:type:wh_question, a_ wh_question) if true.
sentence_type(head:type:polar_question, a_ polar_question) if true.
sentence_type(head:type:command, a_ command) if true.
sentence_type(head:fragment_type:(lone_clause ; lone_question), a_ verb_final) if true.
sentence_type(head:fragment, a_ fragment) if true.
