function request = pencilmark_decode(line)
%PENCILMARK_DECODE A request, with its input as native arrays.
%   jsondecode may misread a number's last digit and flattens lists, so the input is read here, by the types that the
%   request gives. Pencilmark writes no spaces between tokens, and no brackets or quotes within a string of the input.

first = strfind(line, ',"input":');
if isempty(first)
    request = jsondecode(line);
    return
end
last = strfind(line, ',"tags":');
request = jsondecode([line(1:first(1) - 1) line(last(end):end)]);
types = members(line(strfind(line, ',"types":') + 9:end - 1));
fields = members(['{' line(first(1) + 1:last(end) - 1) '}']);
request.input = record(fields.input, types);
if isfield(fields, 'tolerance')
    request.tolerance = numbers(fields.tolerance);
end
end

function value = native(text, type)
if type(1) == '['
    value = cellfun(@(element) native(element, type(2:end - 1)), parts(text), 'UniformOutput', false);
elseif type(1) == '{' && text(1) == '{'
    value = record(text, members(type));
elseif any(strcmp(type, {'"real"', '"integer"', '"complex"', '"vector"', '"integers"', '"complex-vector"', '"matrix"'}))
    value = numbers(text);
elseif strcmp(type, '"expression"')
    value = pencilmark_expression(jsondecode(text));
else
    value = jsondecode(text);
end
end

function value = record(text, types)
value = members(text);
for name = fieldnames(value).'
    value.(name{1}) = native(value.(name{1}), types.(name{1}));
end
end

function value = numbers(text)
if text(1) == '{'
    fields = structfun(@numbers, members(text), 'UniformOutput', false);
    if isfield(fields, 're')
        value = complex(fields.re, fields.im);
    else
        value = sparse(fields.i + 1, fields.j + 1, fields.v, fields.rows, fields.cols);
    end
    return
end
rows = sum(text == '[') - 1;
text(text == '[' | text == ']' | text == ',' | text == '"') = ' ';
value = sscanf(strrep(text, 'Infinity', 'Inf'), '%f');
if rows > 0
    value = reshape(value, numel(value) / rows, rows).';
end
end

function fields = members(text)
% The text of each member of an object.
fields = struct();
for part = parts(text)
    colon = find(part{1} == ':', 1);
    fields.(part{1}(2:colon - 2)) = part{1}(colon + 1:end);
end
end

function pieces = parts(text)
% The text between the outermost commas of an array or an object.
text = text(2:end - 1);
depth = cumsum((text == '[' | text == '{') - (text == ']' | text == '}'));
cuts = [0, find(text == ',' & depth == 0 & mod(cumsum(text == '"'), 2) == 0), numel(text) + 1];
pieces = cell(1, (numel(cuts) - 1) * ~isempty(text));
for k = 1:numel(pieces)
    pieces{k} = text(cuts(k) + 1:cuts(k + 1) - 1);
end
end
