@import static parsemark.internal.app.layout.Words.say
@import java.util.List
@import parsemark.internal.exercises.Sheet
@param List<Sheet.NumberedRule> rules
<ol class="rules">
  @for(Sheet.NumberedRule rule : rules)
    !{String[] sides = rule.text().split(" -> ", 2);}
    <li><span class="rule-number">${rule.number()}</span> <span>${sides[0]}</span> <span class="muted">→</span> <span>${sides[sides.length - 1]}@if(rule.added()) <span class="hint">${say("workspace.reference.added")}</span>@endif</span></li>
  @endfor
</ol>
