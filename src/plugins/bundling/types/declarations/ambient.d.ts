declare module '*.css' {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module '*.less' {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare const process: { env: Record<string, string | undefined> };

// The published props rely on the implicit `children` that React's types dropped in version 18.
declare module 'connected-react-router' {
  interface ConnectedRouterProps {
    children?: import('react').ReactNode;
  }
}
