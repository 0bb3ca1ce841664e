function text = pencilmark_encode(value)
%PENCILMARK_ENCODE A value as JSON. Unlike jsonencode, it keeps every digit, and tells a row from a column.

if isstruct(value) && isscalar(value)
    fields = cellfun(@(name) ['"' name '":' pencilmark_encode(value.(name))], fieldnames(value), 'UniformOutput', false);
    text = ['{' strjoin(fields.', ',') '}'];
elseif isstruct(value)
    text = pencilmark_encode(num2cell(value));
elseif iscell(value)
    text = ['[' strjoin(cellfun(@pencilmark_encode, value(:).', 'UniformOutput', false), ',') ']'];
elseif ischar(value)
    value(value < 32 & value >= 0) = ' ';
    text = ['"' strrep(strrep(value(:).', '\', '\\'), '"', '\"') '"'];
elseif islogical(value) && isscalar(value)
    words = {'false', 'true'};
    text = words{value + 1};
elseif ~isreal(value)
    text = pencilmark_encode(struct('re', real(value), 'im', imag(value)));
else
    text = strrep(numbers(full(double(value))), 'Inf', 'Infinity');
end
end

function text = numbers(matrix)
[rows, columns] = size(matrix);
if isscalar(matrix)
    text = sprintf('%.17g', matrix);
elseif isempty(matrix)
    text = ['[' strjoin(repmat({'[]'}, 1, rows), ',') ']'];
else
    text = sprintf(['[' repmat('%.17g,', 1, columns - 1) '%.17g],'], matrix.');
    text = ['[' text(1:end - 1) ']'];
end
text = strrep(text, 'NA', 'NaN');
end
