export default function membersOnly(types) {
  // Return the plugin's hooks.
  return {};
}
