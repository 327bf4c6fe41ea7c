@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.exercises.result.GrammarView
@param GrammarView grammar
@if(grammar != null && !grammar.original().isEmpty())
  <p class="eyebrow">${say("workspace.reference.original")}</p>
  <ul class="original-rules">
    @for(String rule : grammar.original())
      <li>${rule}</li>
    @endfor
  </ul>
@endif
