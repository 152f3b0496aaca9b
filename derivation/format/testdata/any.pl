% Takes any tokens after the word "first", which heads a discontinuous phrase
% with "last". Each token goes into a feature structure as its value.
bot sub [sign, field].
sign sub [head, other, last] intro [form:string].
head sub [open, closed].
field sub [middle].

first ---> open.
last ---> last.
guess(Form, _) ---> other & form: a_ Form.

bracket rule closed ===> head> open, cat> last into middle.
inside rule closed ===> head> closed, cat> other into middle, order> in_turn.

root(closed, _) if true.
word_info(form: a_ Form, a_ Form, a_ 'X', a_ []) if atom(Form).
