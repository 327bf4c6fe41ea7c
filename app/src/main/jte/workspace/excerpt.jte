@param String text
@param Integer line
@param Integer column
<%-- The line at which reading stopped, among its neighbours, with the character picked out. --%>
!{int first = line == null ? 1 : Math.max(1, line - 2); var lines = line == null || column == null ? java.util.List.<String>of() : text.lines().skip(first - 1).limit(line - first + 3).toList();}
@if(!lines.isEmpty() && line - first < lines.size() && !lines.get(line - first).isBlank())
  <ol class="excerpt" translate="no">
    @for(int i = 0; i < lines.size(); i++)
      !{String found = lines.get(i);}
      @if(first + i == line)
        !{int at = Math.max(0, Math.min(column - 1, found.length())); int end = at < found.length() ? found.offsetByCodePoints(at, 1) : at;}
        <li class="stopped"><span class="rule-number">${line}</span><code>${(at > 80 ? "…" : "") + found.substring(Math.max(0, at - 80), at)}<mark class="cause">${at == end ? " " : found.substring(at, end)}</mark>${found.substring(end, Math.min(found.length(), end + 80))}${found.length() > end + 80 ? "…" : ""}</code></li>
      @else
        <li><span class="rule-number">${first + i}</span><code>${found.length() > 80 ? found.substring(0, 80) + "…" : found}</code></li>
      @endif
    @endfor
  </ol>
@endif
