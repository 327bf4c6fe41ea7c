@param parsemark.internal.db.accounts.Maker maker
@param String name
@if(name != null)${name}@elseif(maker.known())The server's operator@else<span class="muted">Not recorded</span>@endif
