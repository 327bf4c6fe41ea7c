@import parsemark.internal.app.teaching.*
@param StaffView staffView
@param parsemark.internal.exercises.policy.Policy policy
<td class="nowrap">${staffView.time(policy.due())}</td>
<td class="nowrap">${staffView.time(policy.closing())}</td>
<td class="number">${policy.attempts() == null ? "No limit" : policy.attempts().toString()}</td>
