@import parsemark.internal.exercises.result.GrammarView
@param GrammarView grammar
@if(grammar != null && !grammar.original().isEmpty())
  <p class="eyebrow">As written</p>
  <ul class="original-rules">
    @for(String rule : grammar.original())
      <li>${rule}</li>
    @endfor
  </ul>
  <p class="eyebrow">In plain rules, which the tasks are about</p>
@endif
