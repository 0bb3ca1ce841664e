function handle = pencilmark_expression(text)
%PENCILMARK_EXPRESSION An expression of Pencilmark's grammar as a function: f(t), f(x) or f(x, t), entry by entry.
%   The text is turned once into a postfix program over a fixed table of operations. It is never run as code.

tokens = regexp(text, '(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|[A-Za-z]+|\S', 'match');
program = {};
pending = {};
wantsOperand = true;
for k = 1:numel(tokens)
    token = tokens{k};
    if ~wantsOperand
        % An operator, a comma or a closing parenthesis first completes all that binds at least as tightly.
        least = 1;
        if ~any(strcmp(token, {',', ')'}))
            binary = operation(token);
            least = binary.binding + strcmp(token, '^');
        end
        while ~isempty(pending) && pending{end}.binding >= least
            program{end + 1} = pending{end};
            pending(end) = [];
        end
        if strcmp(token, ')')
            pending(end) = [];
        elseif ~strcmp(token, ',')
            pending{end + 1} = operation(token);
        end
        wantsOperand = ~strcmp(token, ')');
    elseif any(strcmp(token, {'x', 't'}))
        program{end + 1} = token;
        wantsOperand = false;
    elseif strcmp(token, 'pi')
        program{end + 1} = pi;
        wantsOperand = false;
    elseif any(token(1) == '0123456789.')
        program{end + 1} = sscanf(token, '%f');
        wantsOperand = false;
    elseif strcmp(token, '-')
        pending{end + 1} = operation('negate');
    elseif ~strcmp(token, '+')
        pending{end + 1} = operation(token);
    end
end
program = [program, fliplr(pending)];
usesBoth = all(ismember({'x', 't'}, tokens));
handle = @(varargin) evaluate(program, usesBoth, varargin{:});
end

function found = operation(name)
persistent table
if isempty(table)
    % Octave's min and max would skip a NaN, and its log, sqrt and power would turn complex.
    table = {'(', 0, 0, []; '+', 1, 2, @plus; '-', 1, 2, @minus; '*', 2, 2, @times; '/', 2, 2, @rdivide
             'negate', 3, 1, @uminus; '^', 4, 2, @(a, b) real_or_nan(a .^ b, a < 0 & b ~= round(b))
             'sin', 5, 1, @sin; 'cos', 5, 1, @cos; 'exp', 5, 1, @exp; 'abs', 5, 1, @abs
             'log', 5, 1, @(a) real_or_nan(log(a), a < 0); 'sqrt', 5, 1, @(a) real_or_nan(sqrt(a), a < 0)
             'min', 5, 2, @(a, b) real_or_nan(min(a, b), isnan(a) | isnan(b))
             'max', 5, 2, @(a, b) real_or_nan(max(a, b), isnan(a) | isnan(b))};
end
row = strcmp(table(:, 1), name);
if ~any(row)
    error('pencilmark:expression', 'an expression cannot hold ''%s''', name);
end
found = cell2struct(table(row, 2:end), {'binding', 'operands', 'apply'}, 2);
end

function value = real_or_nan(value, undefined)
value = real(value);
value(undefined) = NaN;
end

function value = evaluate(program, usesBoth, x, t)
if nargin < 4
    if usesBoth
        error('pencilmark:expression', 'this expression needs both x and t');
    end
    t = x;
end
stack = cell(size(program));
top = 0;
for k = 1:numel(program)
    step = program{k};
    if isstruct(step)
        first = top - step.operands + 1;
        stack{first} = step.apply(stack{first:top});
        top = first;
    else
        top = top + 1;
        if ~ischar(step)
            stack{top} = step;
        elseif step == 'x'
            stack{top} = x;
        else
            stack{top} = t;
        end
    end
end
value = stack{1} + zeros(size(x + t));
end
