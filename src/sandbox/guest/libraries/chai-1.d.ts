declare module 'chai-1' {
  const chai: Chai.ChaiStatic;
  export default chai;
}
