/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */
var N7=Object.defineProperty;var W7=Object.getOwnPropertyDescriptor;var l=(M,V,C)=>()=>{if(C)throw C[0];try{return M&&(V=M(M=0)),V}catch(H){throw C=[H],H}};var p=(M,V,C,H)=>{for(var L=H>1?void 0:H?W7(V,C):V,e=M.length-1,r;e>=0;e--)(r=M[e])&&(L=(H?r(V,C,L):r(L))||L);return H&&L&&N7(V,C,L),L};var o1,z2,f3,g3,O3,k3,y3,b3,V2,G2,w3,T3,B3,P3,Q2,f1,R3,F3,$3,E3,j2,D3,_3,N3,K2,W3,I3,U3,z3,G3,Q3,j3,K3,q2,q3,J3,J2,Y3,Y2,X3,C0,H0,W5,I5,V0,F=l(()=>{o1="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",z2="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",f3="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",g3="M20 13.5C20 17.09 17.09 20 13.5 20H6V18H13.5C16 18 18 16 18 13.5S16 9 13.5 9H7.83L10.91 12.09L9.5 13.5L4 8L9.5 2.5L10.92 3.91L7.83 7H13.5C17.09 7 20 9.91 20 13.5Z",O3="M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z",k3="M12,3A9,9 0 0,0 3,12H0L4,16L8,12H5A7,7 0 0,1 12,5A7,7 0 0,1 19,12A7,7 0 0,1 12,19C10.5,19 9.09,18.5 7.94,17.7L6.5,19.14C8.04,20.3 9.94,21 12,21A9,9 0 0,0 21,12A9,9 0 0,0 12,3M14,12A2,2 0 0,0 12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12Z",y3="M12,18V6A6,6 0 0,1 18,12A6,6 0 0,1 12,18M20,15.31L23.31,12L20,8.69V4H15.31L12,0.69L8.69,4H4V8.69L0.69,12L4,15.31V20H8.69L12,23.31L15.31,20H20V15.31Z",b3="M12 2C17.5 2 22 6.5 22 12S17.5 22 12 22 2 17.5 2 12 6.5 2 12 2M12 4C10.1 4 8.4 4.6 7.1 5.7L18.3 16.9C19.3 15.5 20 13.8 20 12C20 7.6 16.4 4 12 4M16.9 18.3L5.7 7.1C4.6 8.4 4 10.1 4 12C4 16.4 7.6 20 12 20C13.9 20 15.6 19.4 16.9 18.3Z",V2="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",G2="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",w3="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",T3="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",B3="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",P3="M12,10A2,2 0 0,0 10,12C10,13.11 10.9,14 12,14C13.11,14 14,13.11 14,12A2,2 0 0,0 12,10Z",Q2="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",f1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",R3="M9 14H2V16H9V19L13 15L9 11V14M15 13V10H22V8H15V5L11 9L15 13Z",F3="M17 3H5C3.89 3 3 3.9 3 5V19C3 20.1 3.89 21 5 21H19C20.1 21 21 20.1 21 19V7L17 3M19 19H5V5H16.17L19 7.83V19M12 12C10.34 12 9 13.34 9 15S10.34 18 12 18 15 16.66 15 15 13.66 12 12 12M6 6H15V10H6V6Z",$3="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M3.05,13H1V11H3.05C3.5,6.83 6.83,3.5 11,3.05V1H13V3.05C17.17,3.5 20.5,6.83 20.95,11H23V13H20.95C20.5,17.17 17.17,20.5 13,20.95V23H11V20.95C6.83,20.5 3.5,17.17 3.05,13M12,5A7,7 0 0,0 5,12A7,7 0 0,0 12,19A7,7 0 0,0 19,12A7,7 0 0,0 12,5Z",E3="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z",j2="M13,5V11H14.17L12,13.17L9.83,11H11V5H13M15,3H9V9H5L12,16L19,9H15V3M19,18H5V20H19V18Z",D3="M17.66 11.2C17.43 10.9 17.15 10.64 16.89 10.38C16.22 9.78 15.46 9.35 14.82 8.72C13.33 7.26 13 4.85 13.95 3C13 3.23 12.17 3.75 11.46 4.32C8.87 6.4 7.85 10.07 9.07 13.22C9.11 13.32 9.15 13.42 9.15 13.55C9.15 13.77 9 13.97 8.8 14.05C8.57 14.15 8.33 14.09 8.14 13.93C8.08 13.88 8.04 13.83 8 13.76C6.87 12.33 6.69 10.28 7.45 8.64C5.78 10 4.87 12.3 5 14.47C5.06 14.97 5.12 15.47 5.29 15.97C5.43 16.57 5.7 17.17 6 17.7C7.08 19.43 8.95 20.67 10.96 20.92C13.1 21.19 15.39 20.8 17.03 19.32C18.86 17.66 19.5 15 18.56 12.72L18.43 12.46C18.22 12 17.66 11.2 17.66 11.2M14.5 17.5C14.22 17.74 13.76 18 13.4 18.1C12.28 18.5 11.16 17.94 10.5 17.28C11.69 17 12.4 16.12 12.61 15.23C12.78 14.43 12.46 13.77 12.33 13C12.21 12.26 12.23 11.63 12.5 10.94C12.69 11.32 12.89 11.7 13.13 12C13.9 13 15.11 13.44 15.37 14.8C15.41 14.94 15.43 15.08 15.43 15.23C15.46 16.05 15.1 16.95 14.5 17.5H14.5Z",_3="M20,18H4V8H20M20,6H12L10,4H4C2.89,4 2,4.89 2,6V18A2,2 0 0,0 4,20H20A2,2 0 0,0 22,18V8C22,6.89 21.1,6 20,6Z",N3="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3",K2="M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z",W3="M13.5,4A1.5,1.5 0 0,0 12,5.5A1.5,1.5 0 0,0 13.5,7A1.5,1.5 0 0,0 15,5.5A1.5,1.5 0 0,0 13.5,4M13.14,8.77C11.95,8.87 8.7,11.46 8.7,11.46C8.5,11.61 8.56,11.6 8.72,11.88C8.88,12.15 8.86,12.17 9.05,12.04C9.25,11.91 9.58,11.7 10.13,11.36C12.25,10 10.47,13.14 9.56,18.43C9.2,21.05 11.56,19.7 12.17,19.3C12.77,18.91 14.38,17.8 14.54,17.69C14.76,17.54 14.6,17.42 14.43,17.17C14.31,17 14.19,17.12 14.19,17.12C13.54,17.55 12.35,18.45 12.19,17.88C12,17.31 13.22,13.4 13.89,10.71C14,10.07 14.3,8.67 13.14,8.77Z",I3="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",U3="M12,17C10.89,17 10,16.1 10,15C10,13.89 10.89,13 12,13A2,2 0 0,1 14,15A2,2 0 0,1 12,17M18,20V10H6V20H18M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6C4.89,22 4,21.1 4,20V10C4,8.89 4.89,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",z3="M9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.44,13.73L14.71,14H15.5L20.5,19L19,20.5L14,15.5V14.71L13.73,14.44C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3M9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5Z",G3="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",Q3="M19,13H5V11H19V13Z",j3="M14.08,4.61L15.92,5.4L14.8,8H19V10H13.95L12.23,14H19V16H11.38L9.92,19.4L8.08,18.61L9.2,16H5V14H10.06L11.77,10H5V8H12.63L14.08,4.61Z",K3="M14.06,9L15,9.94L5.92,19H5V18.08L14.06,9M17.66,3C17.41,3 17.15,3.1 16.96,3.29L15.13,5.12L18.88,8.87L20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18.17,3.09 17.92,3 17.66,3M14.06,6.19L3,17.25V21H6.75L17.81,9.94L14.06,6.19Z",q2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",q3="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",J3="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z",J2="M21,17H3V5H21M21,3H3A2,2 0 0,0 1,5V17A2,2 0 0,0 3,19H8V21H16V19H21A2,2 0 0,0 23,17V5A2,2 0 0,0 21,3Z",Y3="M15 13V5A3 3 0 0 0 9 5V13A5 5 0 1 0 15 13M12 4A1 1 0 0 1 13 5V8H11V5A1 1 0 0 1 12 4Z",Y2="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",X3="M9,10V16H15V10H19L12,3L5,10H9M12,5.8L14.2,8H13V14H11V8H9.8L12,5.8M19,18H5V20H19V18Z",C0="M3.41,1.86L2,3.27L4.73,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16C16.21,18 16.39,17.92 16.55,17.82L19.73,21L21.14,19.59L12.28,10.73L3.41,1.86M5,16V8H6.73L14.73,16H5M15,8V10.61L21,16.61V6.5L17,10.5V7A1,1 0 0,0 16,6H10.39L12.39,8H15Z",H0="M15,8V16H5V8H15M16,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16A1,1 0 0,0 17,17V13.5L21,17.5V6.5L17,10.5V7A1,1 0 0,0 16,6Z",W5="M3 11H11V3H3M5 5H9V9H5M13 21H21V13H13M15 15H19V19H15M3 21H11V13H3M5 15H9V19H5M13 3V11H21V3M19 9H15V5H19Z",I5="M14,3.23V5.29C16.89,6.15 19,8.83 19,12C19,15.17 16.89,17.84 14,18.7V20.77C18,19.86 21,16.28 21,12C21,7.72 18,4.14 14,3.23M16.5,12C16.5,10.23 15.5,8.71 14,7.97V16C15.5,15.29 16.5,13.76 16.5,12M3,9V15H7L12,20V4L7,9H3Z",V0="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var X2,C5,U5,L0,g2,M0,c,e0,z5,G5=l(()=>{X2=globalThis,C5=X2.ShadowRoot&&(X2.ShadyCSS===void 0||X2.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,U5=Symbol(),L0=new WeakMap,g2=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==U5)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(C5&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=L0.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&L0.set(C,V))}return V}toString(){return this.cssText}},M0=M=>new g2(typeof M=="string"?M:M+"",void 0,U5),c=(M,...V)=>{let C=M.length===1?M[0]:V.reduce((H,L,e)=>H+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(L)+M[e+1],M[0]);return new g2(C,M,U5)},e0=(M,V)=>{if(C5)M.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),L=X2.litNonce;L!==void 0&&H.setAttribute("nonce",L),H.textContent=C.cssText,M.appendChild(H)}},z5=C5?M=>M:M=>M instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return M0(C)})(M):M});var I7,U7,z7,G7,Q7,j7,H5,r0,K7,q7,O2,k2,V5,t0,m1,y2=l(()=>{G5();G5();({is:I7,defineProperty:U7,getOwnPropertyDescriptor:z7,getOwnPropertyNames:G7,getOwnPropertySymbols:Q7,getPrototypeOf:j7}=Object),H5=globalThis,r0=H5.trustedTypes,K7=r0?r0.emptyScript:"",q7=H5.reactiveElementPolyfillSupport,O2=(M,V)=>M,k2={toAttribute(M,V){switch(V){case Boolean:M=M?K7:null;break;case Object:case Array:M=M==null?M:JSON.stringify(M)}return M},fromAttribute(M,V){let C=M;switch(V){case Boolean:C=M!==null;break;case Number:C=M===null?null:Number(M);break;case Object:case Array:try{C=JSON.parse(M)}catch{C=null}}return C}},V5=(M,V)=>!I7(M,V),t0={attribute:!0,type:String,converter:k2,reflect:!1,useDefault:!1,hasChanged:V5};Symbol.metadata??=Symbol("metadata"),H5.litPropertyMetadata??=new WeakMap;m1=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=t0){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),L=this.getPropertyDescriptor(V,H,C);L!==void 0&&U7(this.prototype,V,L)}}static getPropertyDescriptor(V,C,H){let{get:L,set:e}=z7(this.prototype,V)??{get(){return this[C]},set(r){this[C]=r}};return{get:L,set(r){let t=L?.call(this);e?.call(this,r),this.requestUpdate(V,t,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??t0}static _$Ei(){if(this.hasOwnProperty(O2("elementProperties")))return;let V=j7(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(O2("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(O2("properties"))){let C=this.properties,H=[...G7(C),...Q7(C)];for(let L of H)this.createProperty(L,C[L])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,L]of C)this.elementProperties.set(H,L)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let L=this._$Eu(C,H);L!==void 0&&this._$Eh.set(L,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let L of H)C.unshift(z5(L))}else V!==void 0&&C.push(z5(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return e0(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),L=this.constructor._$Eu(V,H);if(L!==void 0&&H.reflect===!0){let e=(H.converter?.toAttribute!==void 0?H.converter:k2).toAttribute(C,H.type);this._$Em=V,e==null?this.removeAttribute(L):this.setAttribute(L,e),this._$Em=null}}_$AK(V,C){let H=this.constructor,L=H._$Eh.get(V);if(L!==void 0&&this._$Em!==L){let e=H.getPropertyOptions(L),r=typeof e.converter=="function"?{fromAttribute:e.converter}:e.converter?.fromAttribute!==void 0?e.converter:k2;this._$Em=L;let t=r.fromAttribute(C,e.type);this[L]=t??this._$Ej?.get(L)??t,this._$Em=null}}requestUpdate(V,C,H,L=!1,e){if(V!==void 0){let r=this.constructor;if(L===!1&&(e=this[V]),H??=r.getPropertyOptions(V),!((H.hasChanged??V5)(e,C)||H.useDefault&&H.reflect&&e===this._$Ej?.get(V)&&!this.hasAttribute(r._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:L,wrapped:e},r){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,r??C??this[V]),e!==!0||r!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),L===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[L,e]of this._$Ep)this[L]=e;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[L,e]of H){let{wrapped:r}=e,t=this[L];r!==!0||this._$AL.has(L)||t===void 0||this.C(L,void 0,e,t)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};m1.elementStyles=[],m1.shadowRootOptions={mode:"open"},m1[O2("elementProperties")]=new Map,m1[O2("finalized")]=new Map,q7?.({ReactiveElement:m1}),(H5.reactiveElementVersions??=[]).push("2.1.2")});function s0(M,V){if(!J5(M)||!M.hasOwnProperty("raw"))throw Error("invalid template strings array");return o0!==void 0?o0.createHTML(V):V}function z1(M,V,C=M,H){if(V===$)return V;let L=H!==void 0?C._$Co?.[H]:C._$Cl,e=T2(V)?void 0:V._$litDirective$;return L?.constructor!==e&&(L?._$AO?.(!1),e===void 0?L=void 0:(L=new e(M),L._$AT(M,C,H)),H!==void 0?(C._$Co??=[])[H]=L:C._$Cl=L),L!==void 0&&(V=z1(M,L._$AS(M,V.values),L,H)),V}var j5,i0,L5,o0,K5,l1,q5,J7,U1,w2,T2,J5,m0,Q5,b2,a0,A0,W1,n0,d0,l0,Y5,o,M9,e9,$,A,p0,I1,v0,B2,M5,L2,G1,e5,r5,t5,i5,x0,Y7,u0,a1=l(()=>{j5=globalThis,i0=M=>M,L5=j5.trustedTypes,o0=L5?L5.createPolicy("lit-html",{createHTML:M=>M}):void 0,K5="$lit$",l1=`lit$${Math.random().toFixed(9).slice(2)}$`,q5="?"+l1,J7=`<${q5}>`,U1=document,w2=()=>U1.createComment(""),T2=M=>M===null||typeof M!="object"&&typeof M!="function",J5=Array.isArray,m0=M=>J5(M)||typeof M?.[Symbol.iterator]=="function",Q5=`[ 	
\f\r]`,b2=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,a0=/-->/g,A0=/>/g,W1=RegExp(`>|${Q5}(?:([^\\s"'>=/]+)(${Q5}*=${Q5}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),n0=/'/g,d0=/"/g,l0=/^(?:script|style|textarea|title)$/i,Y5=M=>(V,...C)=>({_$litType$:M,strings:V,values:C}),o=Y5(1),M9=Y5(2),e9=Y5(3),$=Symbol.for("lit-noChange"),A=Symbol.for("lit-nothing"),p0=new WeakMap,I1=U1.createTreeWalker(U1,129);v0=(M,V)=>{let C=M.length-1,H=[],L,e=V===2?"<svg>":V===3?"<math>":"",r=b2;for(let t=0;t<C;t++){let i=M[t],a,n,d=-1,m=0;for(;m<i.length&&(r.lastIndex=m,n=r.exec(i),n!==null);)m=r.lastIndex,r===b2?n[1]==="!--"?r=a0:n[1]!==void 0?r=A0:n[2]!==void 0?(l0.test(n[2])&&(L=RegExp("</"+n[2],"g")),r=W1):n[3]!==void 0&&(r=W1):r===W1?n[0]===">"?(r=L??b2,d=-1):n[1]===void 0?d=-2:(d=r.lastIndex-n[2].length,a=n[1],r=n[3]===void 0?W1:n[3]==='"'?d0:n0):r===d0||r===n0?r=W1:r===a0||r===A0?r=b2:(r=W1,L=void 0);let u=r===W1&&M[t+1].startsWith("/>")?" ":"";e+=r===b2?i+J7:d>=0?(H.push(a),i.slice(0,d)+K5+i.slice(d)+l1+u):i+l1+(d===-2?t:u)}return[s0(M,e+(M[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},B2=class M{constructor({strings:V,_$litType$:C},H){let L;this.parts=[];let e=0,r=0,t=V.length-1,i=this.parts,[a,n]=v0(V,C);if(this.el=M.createElement(a,H),I1.currentNode=this.el.content,C===2||C===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(L=I1.nextNode())!==null&&i.length<t;){if(L.nodeType===1){if(L.hasAttributes())for(let d of L.getAttributeNames())if(d.endsWith(K5)){let m=n[r++],u=L.getAttribute(d).split(l1),O=/([.?@])?(.*)/.exec(m);i.push({type:1,index:e,name:O[2],strings:u,ctor:O[1]==="."?e5:O[1]==="?"?r5:O[1]==="@"?t5:G1}),L.removeAttribute(d)}else d.startsWith(l1)&&(i.push({type:6,index:e}),L.removeAttribute(d));if(l0.test(L.tagName)){let d=L.textContent.split(l1),m=d.length-1;if(m>0){L.textContent=L5?L5.emptyScript:"";for(let u=0;u<m;u++)L.append(d[u],w2()),I1.nextNode(),i.push({type:2,index:++e});L.append(d[m],w2())}}}else if(L.nodeType===8)if(L.data===q5)i.push({type:2,index:e});else{let d=-1;for(;(d=L.data.indexOf(l1,d+1))!==-1;)i.push({type:7,index:e}),d+=l1.length-1}e++}}static createElement(V,C){let H=U1.createElement("template");return H.innerHTML=V,H}};M5=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,L=(V?.creationScope??U1).importNode(C,!0);I1.currentNode=L;let e=I1.nextNode(),r=0,t=0,i=H[0];for(;i!==void 0;){if(r===i.index){let a;i.type===2?a=new L2(e,e.nextSibling,this,V):i.type===1?a=new i.ctor(e,i.name,i.strings,this,V):i.type===6&&(a=new i5(e,this,V)),this._$AV.push(a),i=H[++t]}r!==i?.index&&(e=I1.nextNode(),r++)}return I1.currentNode=U1,L}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},L2=class M{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,L){this.type=2,this._$AH=A,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=L,this._$Cv=L?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=z1(this,V,C),T2(V)?V===A||V==null||V===""?(this._$AH!==A&&this._$AR(),this._$AH=A):V!==this._$AH&&V!==$&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):m0(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==A&&T2(this._$AH)?this._$AA.nextSibling.data=V:this.T(U1.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,L=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=B2.createElement(s0(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===L)this._$AH.p(C);else{let e=new M5(L,this),r=e.u(this.options);e.p(C),this.T(r),this._$AH=e}}_$AC(V){let C=p0.get(V.strings);return C===void 0&&p0.set(V.strings,C=new B2(V)),C}k(V){J5(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,L=0;for(let e of V)L===C.length?C.push(H=new M(this.O(w2()),this.O(w2()),this,this.options)):H=C[L],H._$AI(e),L++;L<C.length&&(this._$AR(H&&H._$AB.nextSibling,L),C.length=L)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=i0(V).nextSibling;i0(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},G1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,L,e){this.type=1,this._$AH=A,this._$AN=void 0,this.element=V,this.name=C,this._$AM=L,this.options=e,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=A}_$AI(V,C=this,H,L){let e=this.strings,r=!1;if(e===void 0)V=z1(this,V,C,0),r=!T2(V)||V!==this._$AH&&V!==$,r&&(this._$AH=V);else{let t=V,i,a;for(V=e[0],i=0;i<e.length-1;i++)a=z1(this,t[H+i],C,i),a===$&&(a=this._$AH[i]),r||=!T2(a)||a!==this._$AH[i],a===A?V=A:V!==A&&(V+=(a??"")+e[i+1]),this._$AH[i]=a}r&&!L&&this.j(V)}j(V){V===A?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},e5=class extends G1{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===A?void 0:V}},r5=class extends G1{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==A)}},t5=class extends G1{constructor(V,C,H,L,e){super(V,C,H,L,e),this.type=5}_$AI(V,C=this){if((V=z1(this,V,C,0)??A)===$)return;let H=this._$AH,L=V===A&&H!==A||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,e=V!==A&&(H===A||L);L&&this.element.removeEventListener(this.name,this,H),e&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},i5=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){z1(this,V)}},x0={M:K5,P:l1,A:q5,C:1,L:v0,R:M5,D:m0,V:z1,I:L2,H:G1,N:r5,U:t5,B:e5,F:i5},Y7=j5.litHtmlPolyfillSupport;Y7?.(B2,L2),(j5.litHtmlVersions??=[]).push("3.3.3");u0=(M,V,C)=>{let H=C?.renderBefore??V,L=H._$litPart$;if(L===void 0){let e=C?.renderBefore??null;H._$litPart$=L=new L2(V.insertBefore(w2(),e),e,void 0,C??{})}return L._$AI(M),L}});var X5,X,X7,Z0=l(()=>{y2();y2();a1();a1();X5=globalThis,X=class extends m1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=u0(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return $}};X._$litElement$=!0,X.finalized=!0,X5.litElementHydrateSupport?.({LitElement:X});X7=X5.litElementPolyfillSupport;X7?.({LitElement:X});(X5.litElementVersions??=[]).push("4.2.2")});var c0=l(()=>{});var f=l(()=>{y2();a1();Z0();c0()});var S,S0=l(()=>{S=M=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(M,V)}):customElements.define(M,V)}});function x(M){return(V,C)=>typeof C=="object"?H4(M,V,C):((H,L,e)=>{let r=L.hasOwnProperty(e);return L.constructor.createProperty(e,H),r?Object.getOwnPropertyDescriptor(L,e):void 0})(M,V,C)}var C4,H4,C3=l(()=>{y2();C4={attribute:!0,type:String,converter:k2,reflect:!1,hasChanged:V5},H4=(M=C4,V,C)=>{let{kind:H,metadata:L}=C,e=globalThis.litPropertyMetadata.get(L);if(e===void 0&&globalThis.litPropertyMetadata.set(L,e=new Map),H==="setter"&&((M=Object.create(M)).wrapped=!0),e.set(C.name,M),H==="accessor"){let{name:r}=C;return{set(t){let i=V.get.call(this);V.set.call(this,t),this.requestUpdate(r,i,M,!0,t)},init(t){return t!==void 0&&this.C(r,void 0,M,t),t}}}if(H==="setter"){let{name:r}=C;return function(t){let i=this[r];V.call(this,t),this.requestUpdate(r,i,M,!0,t)}}throw Error("Unsupported decorator location: "+H)}});function s(M){return x({...M,state:!0,attribute:!1})}var h0=l(()=>{C3();});var f0=l(()=>{});var M2=l(()=>{});var g0=l(()=>{M2();});var O0=l(()=>{M2();});var k0=l(()=>{M2();});var y0=l(()=>{M2();});var b0=l(()=>{M2();});var B=l(()=>{S0();C3();h0();f0();g0();O0();k0();y0();b0()});var e1,A1,C1,e2=l(()=>{e1={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},A1=M=>(...V)=>({_$litDirective$:M,values:V}),C1=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var V4,w0,B0,T0,r2,g1,L4,t2,P0,a5,A5=l(()=>{a1();({I:V4}=x0),w0=M=>M,B0=M=>M.strings===void 0,T0=()=>document.createComment(""),r2=(M,V,C)=>{let H=M._$AA.parentNode,L=V===void 0?M._$AB:V._$AA;if(C===void 0){let e=H.insertBefore(T0(),L),r=H.insertBefore(T0(),L);C=new V4(e,r,M,M.options)}else{let e=C._$AB.nextSibling,r=C._$AM,t=r!==M;if(t){let i;C._$AQ?.(M),C._$AM=M,C._$AP!==void 0&&(i=M._$AU)!==r._$AU&&C._$AP(i)}if(e!==L||t){let i=C._$AA;for(;i!==e;){let a=w0(i).nextSibling;w0(H).insertBefore(i,L),i=a}}}return C},g1=(M,V,C=M)=>(M._$AI(V,C),M),L4={},t2=(M,V=L4)=>M._$AH=V,P0=M=>M._$AH,a5=M=>{M._$AR(),M._$AA.remove()}});var i2,R0=l(()=>{a1();e2();A5();i2=A1(class extends C1{constructor(){super(...arguments),this.key=A}render(M,V){return this.key=M,V}update(M,[V,C]){return V!==this.key&&(t2(M),this.key=V),C}})});var n5=l(()=>{R0()});var O1,s1,v1,d5,o2,a2,k1=l(()=>{"use strict";O1="nec-display-card",s1="nec-wall-card",v1="nec-site-card",d5="nec-card-editor",o2="nec-display",a2=["area","model","serial","firmware","address","hours","temperature","health","last_backup"]});async function K(M,V,C,{responds:H=!1}={}){let[L,e]=V.split(".");return(await M.callWS({type:"call_service",domain:L,service:e,service_data:C,return_response:H})).response}function b(M,V,C={}){M.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function p5(M,{stays:V=!1}={}){let C=document.querySelector("home-assistant");C&&b(C,"hass-notification",{message:M,dismissable:!0,duration:V?-1:6e3})}function m5(M,V){return M.length===V.length&&M.every((C,H)=>C===V[H])}var g,T=l(()=>{"use strict";g="nec_display"});function $0({entities:M}){let V=F0.get(M);if(!V){F0.set(M,V={byDevice:new Map,players:[]});let{byDevice:C,players:H}=V;for(let L of Object.values(M))L.platform===g&&(C.set(L.device_id,[...C.get(L.device_id)??[],L]),L.entity_id.startsWith("media_player.")&&H.push(L.entity_id))}return V}function H3(M,V){return $0(M).byDevice.get(M.entities[V]?.device_id)??[]}function V3(M){return $0(M).players}function L3({entities:M,devices:V,areas:C},H){let{area_id:L,device_id:e=""}=M[H]??{};return C[L??V[e]?.area_id??""]?.name}function Q1(M,V){return H3(M,V).map(C=>M.states[C.entity_id])}function P2(M,V){return M.entities[V]?.platform!==g||!V.startsWith("media_player.")?void 0:M.states[V]?.attributes.group_entities??H3(M,V).some(H=>H.translation_key==="wall_problem")?"wall":"display"}function y1(M,V){return V3(M).filter(C=>P2(M,C)===V)}function G(M,V){let[C,H]=[M.states[V],M.entities[V]];if(!C||H?.platform!==g)return;let L=(e,...r)=>H3(M,V).filter(t=>r.includes(t.translation_key??"")).filter(t=>t.entity_id.startsWith(`${e}.`)).flatMap(t=>M.states[t.entity_id]??[]);return{id:V,name:C.attributes.friendly_name??V,area:L3(M,V),device:M.devices[H.device_id??""],player:C,backlight:L("number","backlight")[0],remote:L("remote","remote")[0],signal:L("binary_sensor","signal")[0],problem:L("binary_sensor","problem","wall_problem")[0],hours:L("sensor","power_on_time")[0],calendar:L("calendar","schedule")[0],temperatures:L("sensor","temperature")}}function _(M){return M.player.state==="on"}function W(M){return M.player.state!=="unavailable"}function A2(M){let V=Number.parseFloat(M?.state??"");return Number.isFinite(V)?V:void 0}function w(M,V){return G(M,V)?.name??V}var F0,P=l(()=>{"use strict";T();F0=new WeakMap});var b1,l5=l(()=>{"use strict";b1={display_card:"NEC display",display_card_description:"Power, source, volume, remote and all settings of one display.",wall_card:"NEC video wall",wall_card_description:"A wall's tiles as a heat map, with controls for all of them.",site_card:"NEC site",site_card_description:"A table of all displays, with backups and CSV export.",dashboard_card:"NEC displays",dashboard_card_description:"All your displays and video walls, kept up to date.",display:"Display",wall:"Video wall",show_remote:"Show the remote",show_settings:"Offer the settings",show_controls:"Show the controls",columns:"Columns",bad_option:"The option “{option}” has a value that this card cannot use.",choose_display:"Choose a display in this card's editor.",not_a_display:"{entity} is not a display of the NEC Display integration.",not_a_wall:"{entity} is not a video wall of the NEC Display integration.",no_displays:"No displays yet. Add one under Settings → Devices & services.",displays:"Displays",site:"Site",schedules:"Schedules",no_schedules:"A display that has schedules appears here a few minutes after it is first on.",first_sensors:"Temperature at each display's first sensor",apply:"Apply",back:"Back",cancel:"Cancel",close:"Close",on:"On",off:"Off",reading:"Reading",waiting:"Waiting for the display",unauthorized:"Your user is not allowed to do this.",disconnected:"The connection to Home Assistant was lost before it answered.",starting:"Starting…",switching:"Switching…",kept:"Kept for the next start",kept_hint:"Your changes are kept for the next start.",signal:"Signal",no_signal:"No signal",no_fault:"No fault",fault_code:"Fault {code}",dead:"Not answering",hot:"Too hot",turn_on:"Turn on",turn_off:"Turn off",source:"Source",volume:"Volume",mute:"Mute",backlight:"Backlight",remote:"Remote",key_menu:"Menu",key_exit:"Exit",key_up:"Up",key_down:"Down",key_left:"Left",key_right:"Right",key_ok:"OK",key_input:"Next input",key_info:"Info",settings:"Settings",search:"Search settings",looking:"Looking for more settings…",unasked:"Turn the display on to see what else it has.",empty_topic:"The display has none of these settings now.",no_matches:"No setting matches.",more_matches:"There may be more. Narrow the search.",code:"Code {number}",decrease:"Decrease {setting}",increase:"Increase {setting}",was:"{setting} was {value}.",undo:"Undo",read_again:"Read again",settings_while_off:"The display is off, so its settings cannot be read. Changes are kept for the next start.",no_settings_yet:"The settings appear once the display has been on for a moment.",guarded:"For administrators",confirm_setting:"Change {setting} to {value}?",guarded_warning:"This can lock people out of {name}, cut its link to Home Assistant, or cut the power of its slot computer.",change:"Change",topic_picture:"Picture",topic_color:"Color correction",topic_calibration:"Calibration",topic_geometry:"Size and position",topic_audio:"Audio",topic_inputs:"Inputs",topic_names:"Names",topic_signal:"Signal",topic_second_picture:"Second picture",topic_tile_matrix:"Tile matrix",topic_power:"Power",topic_hdmi:"HDMI",topic_slot_computer:"Slot computer",topic_cooling:"Cooling",topic_room:"Room",topic_screen_saver:"Screen saver",topic_usb:"USB and touch",topic_network:"Network and control",topic_protection:"Protection",topic_clock:"Clock",topic_menu:"Menu",no_wall:"There is no video wall yet.",new_wall:"Lay out a new wall",lay_out:"Change the layout",wall_created:"“{name}” is laid out.",not_laid_out:"In order of monitor ID",not_placed:"Not part of the picture",place:"Row {row}, column {column}",missing:"Missing",other_input:"On another input",off_alone:"Off, unlike the others",on_alone:"On, unlike the others",tile_count:"{count} tiles",size:"Size",size_of:"{columns} wide, {rows} high",choose_size:"Choose the size, as columns × rows. The displays then show a sign, one after another.",tap_place:"Tap the place of the display that shows ID {id} or blinks: {name}.",no_sign_while_off:"{name} cannot show a sign until it is on.",all_placed:"Every place is filled. Tap a tile to move it.",show_again:"Show again",skip:"Not in this wall",fill:"Fill in order",compensation:"Allow for the bezels",left_out:"These then show a whole picture again: {names}",name_taken:"There is already a wall called “{name}”.",delete_dead_wall:"No tile answers. To remove this wall, delete it under Settings → Devices & services → NEC Display.",take_apart:"Take apart",take_apart_warning:"Each display shows a whole picture again. A wall with a name of its own is removed, with its entities.",name:"Name",area:"Area",model:"Model",serial:"Serial number",firmware:"Firmware",address:"Address",hours:"Hours",temperature:"Highest temperature",health:"Health",last_backup:"Last backup",display_count:"1 display|{count} displays",trouble_count:"1 needs attention|{count} need attention",tick_hint:"Tick some displays",ticked_count:"{count} ticked",tick:"Select {name}",tick_all:"Select all",export:"Export CSV",change_setting:"Change a setting",choose_setting:"Choose the setting|Choose one of {count} settings",none_has_it:"These displays do not have this setting now.",now_on:"Now on {name}: {value}",changed:"Changed",unchanged:"It had this value already.",read:"Read",overall:"All displays",queued:"Waiting",seconds_left:"about {count} s left",minutes_left:"about {count} min left",cancel_for:"Cancel for {name}",cancel_all:"Cancel all",cancelling:"Cancelling…",cancelled:"Cancelled",back_up:"Back up",back_up_hint:"Reads all settings and stores them in Home Assistant.",back_up_field:"Name",compare:"Compare",compare_hint:"Reads all settings and lists those that differ. Nothing is changed.",compare_field:"Compare with",restore:"Restore",restore_hint:"Saves the present settings, and then overwrites those that differ from the backup.",restore_field:"Backup",also_restore:"Also restore",also_restore_hint:"These can lock people out or cut the link. Place and calibration always return to the display that they came from.",own_backups:"Own backups",other_backups:"Other displays' backups",one_for_all:"One backup for all of them",copy_warning:"All ticked displays get the settings of this one backup.",no_backups:"There is no backup yet.",done_count:"{done} of {count} done",goes_on:"This goes on if you close the dialog.",saved:"Saved as “{name}”.",exists:"There is already a backup of this name. Replace it?",replace:"Replace",backups:"Backups",kind_automatic:"Automatic",kind_before_restore:"Undo copy",kind_imported:"Uploaded",download:"Download {name}",upload:"Upload",upload_hint:"To upload a backup, choose its display.",too_large:"This file is too large to be a backup.",delete:"Delete",delete_named:"Delete {name}",delete_warning:"Delete this backup for good?",restore_ticked:"Restore {count} ticked",include_warning:"Also restored: {kinds}. This can lock people out, cut the link or power, or overwrite what is set for this display alone.",undo_copy:"The earlier values are saved as “{name}”.",cut_short:"What was already written stays. To take it back, restore the undo copy.",no_differences:"No differences.",setting:"Setting",now:"Now",result:"Result",restored:"Restored",restored_count:"1 setting was restored.|{count} settings were restored.",failed_count:"{count} failed.",not_taken:"Failed: is {found}, not {wanted}",left_alone:"Left alone: {why}",needs:"it depends on {setting}",why_other_model:"from another model",why_other_display:"from another display",why_other_preset:"for another color preset",why_other_schedules:"the schedules do not all fit this display",why_unsupported:"the display does not have it now",why_passing:"only a passing state",why_read_only:"it can only be read",why_cuts_link:"it would cut the link to Home Assistant",why_standby:"the display is off",why_overruled:"a newer change came first",why_bad_value:"the display cannot take this value",schedule:"Schedule {number}",holiday:"Holiday {number}",input_name:"Name of {input}"}});var M4,E0,D0=l(()=>{"use strict";l5();M4=["NEC-Display","Ein/Aus, Quelle, Lautstärke, Fernbedienung und alle Einstellungen eines Displays.","NEC-Videowand","Die Kacheln einer Videowand als Wärmebild, mit gemeinsamer Steuerung.","NEC-Standort","Eine Tabelle aller Displays, mit Sicherungen und CSV-Export.","NEC-Displays","Alle Displays und Videowände, immer aktuell.","Display","Videowand","Fernbedienung anzeigen","Einstellungen anbieten","Steuerung anzeigen","Spalten","Die Option „{option}“ hat einen Wert, den diese Karte nicht verwenden kann.","Wähle im Editor dieser Karte ein Display.","{entity} ist kein Display der Integration NEC Display.","{entity} ist keine Videowand der Integration NEC Display.","Noch keine Displays. Füge eines unter Einstellungen → Geräte & Dienste hinzu.","Displays","Standort","Zeitpläne","Ein Display mit Zeitplänen erscheint hier einige Minuten, nachdem es zum ersten Mal an ist.","Temperatur am ersten Sensor jedes Displays","Anwenden","Zurück","Abbrechen","Schließen","An","Aus","Wird gelesen","Warten auf das Display","Dafür fehlt dir die Berechtigung.","Die Verbindung zu Home Assistant brach vor der Antwort ab.","Startet …","Schaltet um …","Für den nächsten Start vorgemerkt","Deine Änderungen sind für den nächsten Start vorgemerkt.","Signal","Kein Signal","Kein Fehler","Fehler {code}","Antwortet nicht","Zu heiß","Einschalten","Ausschalten","Quelle","Lautstärke","Stumm","Hintergrundbeleuchtung","Fernbedienung","Menü","Verlassen","Nach oben","Nach unten","Nach links","Nach rechts","OK","Nächster Eingang","Info","Einstellungen","Einstellungen suchen","Suche nach weiteren Einstellungen …","Schalte das Display ein, um zu sehen, was es noch bietet.","Das Display bietet gerade keine dieser Einstellungen.","Keine Einstellung passt.","Es kann weitere geben. Grenze die Suche ein.","Code {number}","{setting} verringern","{setting} erhöhen","{setting} war {value}.","Rückgängig","Neu lesen","Das Display ist aus, daher lassen sich seine Einstellungen nicht lesen. Änderungen werden für den nächsten Start vorgemerkt.","Die Einstellungen erscheinen, sobald das Display kurz eingeschaltet war.","Für Administratoren","{setting} auf {value} ändern?","Das kann die Bedienung von {name} sperren, die Verbindung zu Home Assistant trennen oder dem Slot-Computer den Strom nehmen.","Ändern","Bild","Farbkorrektur","Kalibrierung","Größe und Lage","Ton","Eingänge","Namen","Signal","Zweites Bild","Kachelmatrix","Energie","HDMI","Slot-Computer","Kühlung","Raum","Bildschirmschoner","USB und Touch","Netzwerk und Steuerung","Schutz","Uhr","Menü","Es gibt noch keine Videowand.","Neue Videowand anordnen","Anordnung ändern","„{name}“ ist angeordnet.","Nach Monitor-ID geordnet","Nicht Teil des Bildes","Zeile {row}, Spalte {column}","Fehlt","Auf anderem Eingang","Aus, anders als die übrigen","An, anders als die übrigen","{count} Kacheln","Größe","{columns} breit, {rows} hoch","Wähle die Größe als Spalten × Zeilen. Danach geben die Displays nacheinander ein Zeichen.","Tippe auf den Platz des Displays, das ID {id} zeigt oder blinkt: {name}.","{name} kann erst ein Zeichen geben, wenn es an ist.","Alle Plätze sind belegt. Tippe auf eine Kachel, um sie zu versetzen.","Noch einmal zeigen","Nicht in dieser Wand","Der Reihe nach füllen","Rahmen ausgleichen","Diese zeigen danach wieder ein ganzes Bild: {names}","Es gibt schon eine Videowand namens „{name}“.","Keine Kachel antwortet. Lösche die Videowand unter Einstellungen → Geräte & Dienste → NEC Display, um sie zu entfernen.","Auflösen","Jedes Display zeigt wieder ein ganzes Bild. Eine Videowand mit eigenem Namen wird samt ihren Entitäten entfernt.","Name","Bereich","Modell","Seriennummer","Firmware","Adresse","Stunden","Höchste Temperatur","Zustand","Letzte Sicherung","1 Display|{count} Displays","1 auffällig|{count} auffällig","Displays auswählen","{count} ausgewählt","{name} auswählen","Alle auswählen","CSV exportieren","Einstellung ändern","Wähle die Einstellung|Wähle eine von {count} Einstellungen","Diese Displays bieten diese Einstellung gerade nicht.","Jetzt auf {name}: {value}","Geändert","Es hatte diesen Wert schon.","Lesen","Alle Displays","Wartet","noch etwa {count} s","noch etwa {count} min","Für {name} abbrechen","Alle abbrechen","Wird abgebrochen …","Abgebrochen","Sichern","Liest alle Einstellungen und speichert sie in Home Assistant.","Name","Vergleichen","Liest alle Einstellungen und listet die abweichenden auf. Nichts wird geändert.","Vergleichen mit","Wiederherstellen","Sichert die aktuellen Einstellungen und überschreibt dann die, die von der Sicherung abweichen.","Sicherung","Außerdem wiederherstellen","Diese können die Bedienung sperren oder die Verbindung trennen. Platz und Kalibrierung gehen immer an das Display zurück, von dem sie stammen.","Eigene Sicherungen","Sicherungen anderer Displays","Eine Sicherung für alle","Alle erhalten dieselben Einstellungen aus dieser einen Sicherung.","Es gibt noch keine Sicherung.","{done} von {count} fertig","Das läuft weiter, wenn du den Dialog schließt.","Als „{name}“ gespeichert.","Es gibt schon eine Sicherung mit diesem Namen. Ersetzen?","Ersetzen","Sicherungen","Automatisch","Kopie zum Rückgängigmachen","Hochgeladen","{name} herunterladen","Hochladen","Wähle zum Hochladen das Display der Sicherung.","Diese Datei ist zu groß für eine Sicherung.","Löschen","{name} löschen","Diese Sicherung endgültig löschen?","Auswahl ({count}) wiederherstellen","Auch wiederhergestellt: {kinds}. Das kann die Bedienung sperren, Verbindung oder Strom trennen oder überschreiben, was nur für dieses Display gilt.","Die bisherigen Werte sind als „{name}“ gespeichert.","Schon Geschriebenes bleibt. Die Kopie zum Rückgängigmachen nimmt es zurück.","Keine Unterschiede.","Einstellung","Jetzt","Ergebnis","Wiederhergestellt","1 Einstellung wurde wiederhergestellt.|{count} Einstellungen wurden wiederhergestellt.","{count} fehlgeschlagen.","Fehlgeschlagen: ist {found} statt {wanted}","Nicht geändert: {why}","hängt von {setting} ab","von einem anderen Modell","von einem anderen Display","für eine andere Farbvoreinstellung","nicht alle Zeitpläne passen zu diesem Display","das Display bietet sie gerade nicht","nur ein vorübergehender Zustand","nur lesbar","würde die Verbindung zu Home Assistant trennen","das Display ist aus","eine neuere Änderung hatte Vorrang","das Display nimmt diesen Wert nicht an","Zeitplan {number}","Feiertag {number}","Name von {input}"],E0=Object.fromEntries(Object.keys(b1).map((M,V)=>[M,M4[V]]))});var e4,_0,N0=l(()=>{"use strict";l5();e4=["NEC ディスプレイ","1 台のディスプレイの電源、入力、音量、リモコンとすべての設定。","NEC ビデオウォール","ウォールの各タイルをヒートマップで表示し、まとめて操作します。","NEC サイト","全ディスプレイの一覧表。バックアップと CSV 出力ができます。","NEC ディスプレイ","すべてのディスプレイとビデオウォールを自動で並べます。","ディスプレイ","ビデオウォール","リモコンを表示","設定ボタンを表示","操作部を表示","列","オプション「{option}」の値はこのカードでは使えません。","カードのエディターでディスプレイを選んでください。","{entity} は NEC Display 統合のディスプレイではありません。","{entity} は NEC Display 統合のビデオウォールではありません。","ディスプレイがありません。設定 → デバイスとサービス から追加してください。","ディスプレイ","サイト","スケジュール","スケジュール機能のあるディスプレイは、初めて電源が入ってから数分後にここに表示されます。","各ディスプレイの第 1 センサーの温度","適用","戻る","キャンセル","閉じる","オン","オフ","読み取り中","ディスプレイの応答待ち","この操作を行う権限がありません。","応答の前に Home Assistant との接続が切れました。","起動中…","切り替え中…","次回の起動時に適用","変更は次回の起動時に適用されます。","信号あり","信号なし","異常なし","異常 {code}","応答なし","高温","電源オン","電源オフ","入力","音量","消音","バックライト","リモコン","メニュー","終了","上","下","左","右","OK","入力切替","情報","設定","設定を検索","ほかの設定を確認中…","電源を入れると、ほかに使える設定がわかります。","現在、この項目に使える設定はありません。","該当する設定はありません。","ほかにもある可能性があります。検索語を絞ってください。","コード {number}","{setting} を下げる","{setting} を上げる","変更前の {setting}: {value}","元に戻す","再読み取り","電源がオフのため設定を読み取れません。変更は次回の起動時に適用されます。","電源を入れてしばらくすると設定が表示されます。","管理者のみ","{setting} を {value} に変更しますか？","{name} が操作できなくなる、Home Assistant との接続が切れる、またはスロットコンピューターの電源が切れるおそれがあります。","変更","映像","色補正","キャリブレーション","サイズと位置","音声","入力","名前","信号","子画面","タイルマトリクス","電源","HDMI","スロットコンピューター","冷却","室内センサー","スクリーンセーバー","USB とタッチ","ネットワークと制御","保護","時計","メニュー","ビデオウォールはまだありません。","新しいウォールを配置","配置を変更","「{name}」を配置しました。","モニター ID 順","配置に含まれていないディスプレイ","{row} 行 {column} 列","見つかりません","入力が異なります","ほかと異なりオフ","ほかと異なりオン","{count} 面","サイズ","横 {columns}、縦 {rows}","サイズ（列 × 行）を選んでください。その後、ディスプレイが 1 台ずつ合図を表示します。","ID {id} を表示または点滅しているディスプレイ（{name}）の位置をタップしてください。","{name} は電源を入れるまで合図を表示できません。","すべて配置しました。移動するにはタイルをタップしてください。","もう一度表示","このウォールにはない","順番に埋める","ベゼル補正","次のディスプレイは全体の映像表示に戻ります: {names}","「{name}」という名前のウォールはすでにあります。","応答するタイルがありません。このウォールは、設定 → デバイスとサービス → NEC Display で削除できます。","解除","各ディスプレイは全体の映像表示に戻ります。名前付きのウォールはエンティティとともに削除されます。","名前","エリア","モデル","シリアル番号","ファームウェア","アドレス","稼働時間","最高温度","状態","最終バックアップ","{count} 台","要確認 {count} 台","ディスプレイを選択","{count} 台を選択中","{name} を選択","すべて選択","CSV を出力","設定を変更","{count} 件の設定から選択","これらのディスプレイでは現在この設定を使えません。","{name} の現在値: {value}","変更しました","すでにこの値でした。","読み取り","すべてのディスプレイ","待機中","残り約 {count} 秒","残り約 {count} 分","{name} の処理をキャンセル","すべてキャンセル","キャンセル中…","キャンセルしました","バックアップ","すべての設定を読み取り、Home Assistant に保存します。","名前","比較","すべての設定を読み取り、異なるものを一覧にします。設定は変更されません。","比較対象","復元","現在の設定を保存してから、バックアップと異なる設定を上書きします。","バックアップ","追加で復元する項目","操作不能や接続断の原因になることがあります。配置とキャリブレーションは、元のディスプレイには常に復元されます。","ディスプレイ自身のバックアップ","ほかのディスプレイのバックアップ","すべてに同じバックアップ","選択したすべてのディスプレイに、このバックアップの同じ設定を書き込みます。","バックアップはまだありません。","{count} 台中 {done} 台完了","ダイアログを閉じても処理は続きます。","「{name}」として保存しました。","同じ名前のバックアップがあります。置き換えますか？","置き換える","バックアップ一覧","自動","復元前のコピー","アップロード済み","{name} をダウンロード","アップロード","アップロードするにはディスプレイを選んでください。","このファイルはバックアップとしては大きすぎます。","削除","{name} を削除","このバックアップを完全に削除しますか？","選択した {count} 件を復元","次も復元されます: {kinds}。操作不能、接続や電源の切断、このディスプレイ固有の値の上書きのおそれがあります。","以前の値は「{name}」として保存されています。","書き込み済みの値は残ります。戻すには復元前のコピーを復元してください。","違いはありません。","設定","現在","結果","復元済み","{count} 件の設定を復元しました。","{count} 件は失敗しました。","失敗: {wanted} ではなく {found} です","変更なし: {why}","{setting} に依存します","別のモデルの値","別のディスプレイの値","別のカラープリセット用","このディスプレイに合わないスケジュールがあります","現在は利用できません","一時的な状態です","読み取り専用です","Home Assistant との接続が切れるため","電源がオフです","新しい変更が優先されました","この値は設定できません","スケジュール {number}","休日 {number}","{input} の名前"],_0=Object.fromEntries(Object.keys(b1).map((M,V)=>[M,e4[V]]))});function W0(M){return M in b1}function v(M,V,C={}){let[H="",L=H]=(r4[M.slice(0,2)]??b1)[V].split("|");return(C.count===1?H:L).replace(/\{(\w+)\}/g,(r,t)=>String(C[t]??""))}var r4,U=l(()=>{"use strict";D0();l5();N0();r4={en:b1,de:E0,ja:_0}});function v5(M,V){let[C,H]=I0[V]??[0,1];return M*H+C}function w1(M){return M.temperatures.flatMap(C=>{let H=A2(C),[L,e]=I0[C.attributes.unit_of_measurement??""]??[0,1];return H===void 0?[]:{state:C,value:H,celsius:(H-L)/e}}).sort((C,H)=>H.celsius-C.celsius)[0]}function i4(M,V){let{faults:C=[],codes:H=[]}=V?.state==="on"?V.attributes:{},L=`component.${g}.entity.binary_sensor.problem.state_attributes.faults.state`;return C.map((e,r)=>({kind:t4.includes(e)?"hot":"faulty",text:M.localize(`${L}.${e}`)||v(M.language,"fault_code",{code:H[r]??""})}))}function n2(M,V){let C=e=>({kind:e,text:v(M.language,e)});if(!W(V))return[C("dead")];let H=i4(M,V.problem);return Math.round(10*(w1(V)?.celsius??0))>=10*R2&&!H.some(e=>e.kind==="hot")&&H.push(C("hot")),_(V)&&V.signal?.state==="off"&&H.push(C("no_signal")),H.sort((e,r)=>s5.indexOf(e.kind)-s5.indexOf(r.kind))}function n1(M,{player:V}){let{activity:C}=V.attributes;return C?v(M.language,C):M.formatEntityState(V)}var R2,t4,s5,I0,j1=l(()=>{"use strict";U();P();T();R2=60,t4=["overheated_dimmed","overheated_shutdown","temperature_threshold"],s5=["dead","faulty","hot","no_signal","differs"],I0={"°F":[32,1.8],K:[273.15,1]}});function M3(M,V){return V==="system"?void 0:o4[V]??M.locale.language}function F2(M,V){let C=M.locale.number_format;return V.toLocaleString(M3(M,C),{useGrouping:C!=="none"})}function T1(M,V,C){let H=!C||C==="%"&&M.language!=="de";return`${F2(M,V)}${H?"":" "}${C??""}`}function U0(M){return M.locale.time_zone==="server"?M.config.time_zone:void 0}function d2(M,V){let{date_format:C,time_format:H}=M.locale,[L,e]=[new Date(V),U0(M)],r=L.toLocaleDateString(M3(M,C),{timeZone:e}),t=L.toLocaleTimeString(M3(M,H),{timeZone:e,timeStyle:"short",hourCycle:a4[H]});return`${r} ${t}`}function B1(M,V){return V.toLocaleString("sv",{timeZone:U0(M)}).slice(0,16)}function p2(M){return M?.translation_key}async function x5(M,V){let C=V??{},{code:H,message:L,translation_domain:e,translation_key:r}=C;if(H==="unauthorized"||L==="Unauthorized")return v(M.language,"unauthorized");if(!L)return v(M.language,"disconnected");if(!e||!r)return L;let t=await M.loadBackendTranslation("exceptions",e),i=`component.${e}.exceptions.${r}.message`;return t(i,C.translation_placeholders)||L}function H1(M,V,C){return M.localize(`component.${g}.${V}`,C)}var o4,a4,J=l(()=>{"use strict";U();T();o4={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",DMY:"en-GB",MDY:"en-US",YMD:"sv"},a4={12:"h12",24:"h23"}});function Z(M,V){return o`<svg
class="icon"
viewBox="0 0 24 24"
role=${V?"img":"presentation"}
aria-label=${V??A}
>
<path d=${M}></path>
</svg>`}function z(M,V,C){return o`<button class="round" title=${V} aria-label=${V} @click=${C}>
${Z(M)}
</button>`}function q(M,V,C,H){return o`<div class="notice ${M}">
${Z(V)}<span>${C}</span>${H}
</div>`}function E(M,V,C=""){return o`<button type="button" class="pill ${C}" @click=${V}>
${M}
</button>`}function h(M){return o`<span
class="spinner"
role=${M?"img":"presentation"}
aria-label=${M??A}
></span>`}function $2(M){return o`<span class="kept" title=${M}>${Z(Q2,M)}</span>`}var P1,R=l(()=>{"use strict";F();f();P1={dead:I3,faulty:o1,hot:D3,no_signal:C0,differs:j3}});var y,V1=l(()=>{"use strict";F();f();B();J();U();R();y=class extends X{constructor(){super(...arguments);this.asked=new Map}shouldUpdate(C){return C.has("hass")||this.hasUpdated}t(C,H){return v(this.hass.language,C,H)}get isAdmin(){return this.hass.user?.is_admin??!1}isWaiting(C){return this.asked.has(C)}shown(C,H){return this.isWaiting(C)?this.asked.get(C)?.value:H}async ask(C,H,L){let e={value:H};this.asked.set(C,e),this.error=void 0,this.requestUpdate();try{await L(),this.error=void 0}catch(r){if(p2(r)==="cancelled")return;[this.error,this.failed]=[await x5(this.hass,r),C]}finally{this.asked.get(C)===e&&this.asked.delete(C),this.requestUpdate()}}renderError(C){return this.error?o`<div class="notice bad" role="alert">
${Z(z2)}<span
>${C?`${C}: `:""}${this.error}</span
>
${z(f1,this.t("close"),()=>this.error=void 0)}
</div>`:A}};p([x({attribute:!1})],y.prototype,"hass",2),p([s()],y.prototype,"error",2)});var A4,x1,u5=l(()=>{"use strict";f();B();k1();T();U();V1();R();A4=["entity","selector"],x1=class extends y{constructor(){super(...arguments);this.config={type:""};this.drawn=[];this.isDirty=!0}static getConfigElement(){return document.createElement(d5)}setConfig(C){let{entity:H,name:L,columns:e}=C,r={entity:!H||typeof H=="string"&&H.startsWith("media_player."),name:typeof L!="object"||L===null,columns:!e||Array.isArray(e)},[t]=Object.entries(r).find(([,i])=>!i)??[];if(t)throw new Error(v(document.documentElement.lang,"bad_option",{option:t}));this.config={...C,name:C.name?.toString()}}getCardSize(){return 7}getGridOptions(){return{columns:12,min_columns:9}}requestUpdate(...C){this.isDirty||=C[0]!=="hass",super.requestUpdate(...C)}shouldUpdate(C){if(!super.shouldUpdate(C))return!1;let{entities:H,devices:L,areas:e,locale:r,localize:t,themes:i,config:a}=this.hass,n=[r,t,i,a,this.hass.formatEntityState],d=[H,L,e,...n,...this.watched()],m=this.isDirty||!m5(d,this.drawn);return[this.drawn,this.isDirty]=[d,!1],m}willUpdate(){if(this.style.colorScheme=this.hass.themes.darkMode?"dark":"light",this.language!==this.hass.language){this.language=this.hass.language;for(let C of A4)this.hass.loadBackendTranslation(C,g).catch(()=>{})}}renderEmpty(C,H,L){return o`<ha-card>
<div class="empty">${Z(C)}<span>${H}</span>${L}</div>
</ha-card>`}};p([s()],x1.prototype,"config",2)});var I,z0=l(()=>{a1();e2();A5();I=A1(class extends C1{constructor(M){if(super(M),M.type!==e1.PROPERTY&&M.type!==e1.ATTRIBUTE&&M.type!==e1.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!B0(M))throw Error("`live` bindings can only contain a single expression")}render(M){return M}update(M,[V]){if(V===$||V===A)return V;let C=M.element,H=M.name;if(M.type===e1.PROPERTY){if(V===C[H])return $}else if(M.type===e1.BOOLEAN_ATTRIBUTE){if(!!V===C.hasAttribute(H))return $}else if(M.type===e1.ATTRIBUTE&&C.getAttribute(H)===V+"")return $;return t2(M),V}})});var K1=l(()=>{z0()});function n4(M){let V=M.target,C=M.ctrlKey||M.metaKey||M.altKey;!/^(Arrow.+|Page.+|Home|End|\S)$/.test(M.key)||C||!("showPicker"in V)||(M.preventDefault(),V.showPicker())}function R1(M){let{label:V,options:C,value:H,placeholder:L="—",disabled:e,choose:r}=M,t=C.some(([i])=>i===H);return o`<select
aria-label=${V}
?disabled=${e}
@keydown=${n4}
@change=${i=>r(i.target.value)}
>
${t?A:o`<option disabled hidden value="" .selected=${I(!0)}>
${L}
</option>`}
${C.map(([i,a])=>o`<option value=${i} .selected=${I(i===H)}>${a}</option>`)}
</select>`}var E2=l(()=>{"use strict";f();K1()});var k,Z5,Q=l(()=>{"use strict";f();k=c`:host{display:block;--accent: var(--primary-color, #009ac7);--text: var(--primary-text-color, #212121);--faint: var(--secondary-text-color, #5e5e5e);--paper: var(--card-background-color, #fff);--line: var(--divider-color, #0002);--well: color-mix(in srgb, var(--text) 6%, transparent);--tint: color-mix(in srgb, var(--accent) 16%, transparent);--link: color-mix(in srgb, var(--accent) 65%, var(--text));--bad: color-mix(in srgb, var(--error-color, #db4437) 75%, var(--text));--warn: color-mix(in srgb, var(--warning-color, #ffa600) 55%, var(--text));--good: color-mix(in srgb, var(--success-color, #43a047) 70%, var(--text))}*{box-sizing:border-box}[hidden]{display:none!important}:focus-visible{outline:2px solid var(--link);outline-offset:2px}ha-card,.stack{display:flex;flex-direction:column;gap:12px}ha-card{height:100%;padding:12px 16px 16px;container-type:inline-size}h2,p{margin:0;overflow-wrap:anywhere}h2{font-size:16px;font-weight:500;line-height:22px}header,.row{display:flex;align-items:center;gap:8px}.wrap{flex-wrap:wrap}.grow{flex:1;min-width:0}.end{justify-content:flex-end}.faint{color:var(--faint);font-size:13px}.clip{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}.icon{flex:none;width:var(--icon, 20px);height:var(--icon, 20px);fill:currentColor;vertical-align:middle}button,input,select{color:inherit;font:inherit}button{padding:0;border:0;background:none;cursor:pointer;touch-action:manipulation}:disabled{opacity:.45;cursor:default}.round,.pill{display:inline-flex;flex:none;align-items:center;justify-content:center;gap:6px;min-width:40px;min-height:40px;border-radius:20px;transition:background-color .15s}.pill{max-width:100%;padding:0 14px;background:var(--tint);color:var(--link);font-weight:500}.pill.quiet{background:none}.pill.main{background:var(--link);color:var(--paper)}.round[aria-pressed=true]{background:var(--tint);color:var(--link)}@media(hover:hover){:is(.round,.pill):enabled:hover{box-shadow:inset 0 0 0 40px var(--well)}}select,input[type=text],.search input{min-width:0;height:40px;padding:0 10px;border:0;border-radius:12px;background:var(--well);text-overflow:ellipsis}select{padding-right:32px;background:linear-gradient(45deg,transparent 50%,var(--faint) 0) right 19px center / 5px 5px no-repeat,linear-gradient(-45deg,transparent 50%,var(--faint) 0) right 14px center / 5px 5px no-repeat,var(--well);-webkit-appearance:none;appearance:none;cursor:pointer}.search{position:relative}.search input{width:100%;padding-inline-start:38px}.search .icon{position:absolute;inset-inline-start:12px;top:10px;color:var(--faint)}::placeholder{color:var(--faint)}option,optgroup{background:var(--paper)}input[type=checkbox]{flex:none;width:18px;height:18px;margin:3px;accent-color:var(--link)}label.field{display:grid;gap:4px}.notice{display:flex;align-items:center;gap:8px;min-height:40px;padding:0 0 0 12px;border-radius:12px;background:color-mix(in srgb,currentColor 10%,transparent);color:var(--link)}.notice>span{flex:1;padding:8px 12px 8px 0;color:var(--text);overflow-wrap:anywhere}.bad,.dead,.faulty,.hot{color:var(--bad)}.kept,.no_signal,.differs{color:var(--warn)}.good{color:var(--good)}.empty{display:grid;justify-items:center;gap:12px;padding:20px 0 12px;color:var(--faint);text-align:center}.empty>.icon{--icon: 56px;color:var(--accent)}.spinner{display:inline-block;flex:none;width:16px;height:16px;border:2px solid;border-right-color:transparent;border-radius:50%;animation:spin .9s linear infinite}@keyframes spin{to{rotate:1turn}}@media(prefers-reduced-motion){.spinner{animation-duration:4s}}`,Z5=c`table{width:100%;border-spacing:0}th,td{padding:8px;border-bottom:1px solid var(--line);font-weight:inherit;text-align:start}thead th{color:var(--faint);font-size:13px;font-weight:500}tbody tr:last-child>*{border-bottom:0}progress{width:100%;height:6px;overflow:hidden;border:0;border-radius:3px;background:var(--tint);-webkit-appearance:none;appearance:none}::-webkit-progress-bar{background:none}::-webkit-progress-value{background:var(--accent);transition:width .3s}::-moz-progress-bar{background:var(--accent)}`});var G0,r1,Q0=l(()=>{"use strict";f();B();K1();T();Q();G0=6,r1=class extends X{constructor(){super(...arguments);this.label="";this.bounds=[0,100,1];this.format=String;this.disabled=!1;this.grab=C=>{this.disabled||C.button||(C.currentTarget.setPointerCapture(C.pointerId),this.dragged=this.valueAt(C))};this.drag=C=>{this.dragged!==void 0&&(this.dragged=this.valueAt(C))};this.drop=()=>{this.dragged!==void 0&&(this.dragged!==this.value&&b(this,"slid",this.dragged),this.dragged=void 0,this.renderRoot.querySelector("input")?.focus({preventScroll:!0}))}}valueAt({clientX:C}){let[H,L,e]=this.bounds,{left:r,right:t,width:i}=this.getBoundingClientRect(),n=(getComputedStyle(this).direction==="rtl"?t-C:C-r)-G0,d=Math.max(0,Math.min(1,n/(i-2*G0)));return H+e*Math.round(d*Math.floor((L-H)/e))}render(){let[C,H,L]=this.bounds,e=this.dragged??this.value,r=e===void 0?0:(e-C)/(H-C||1);return o`
<div
class="fill"
style="width:${100*r}%"
?hidden=${e===void 0}
></div>
<input
type="range"
aria-label=${this.label}
aria-valuetext=${this.format(e)}
min=${C}
max=${H}
step=${L}
.value=${I(String(e??C))}
?disabled=${this.disabled}
@change=${t=>b(this,"slid",t.target.valueAsNumber)}
/>
<div
class="row"
aria-disabled=${this.disabled?"true":"false"}
@pointerdown=${this.grab}
@pointermove=${this.drag}
@pointerup=${this.drop}
@pointercancel=${()=>this.dragged=void 0}
>
<span class="grow clip" aria-hidden="true">${this.label}</span>
<slot></slot>
<b aria-hidden="true">${this.format(e)}</b>
</div>
`}};r1.styles=[k,c`:host{position:relative;flex:1;min-width:0;height:40px;overflow:hidden;border-radius:12px;background:var(--well)}:host([disabled]){opacity:.45}.fill,input,.row{position:absolute;inset:0}.fill{min-width:6px;background:color-mix(in srgb,var(--fill, var(--accent)) 30%,transparent)}input{width:100%;height:100%;margin:0;border-radius:12px;background:none;-webkit-appearance:none;appearance:none}input:focus-visible{outline-offset:-2px}input::-webkit-slider-thumb{opacity:0}input::-moz-range-thumb{opacity:0}.row{padding:0 12px;cursor:pointer;touch-action:pan-y;-webkit-user-select:none;user-select:none}:host([disabled]) .row{cursor:default}b{font-weight:500;font-variant-numeric:tabular-nums}`],p([x()],r1.prototype,"label",2),p([x({attribute:!1})],r1.prototype,"value",2),p([x({attribute:!1})],r1.prototype,"bounds",2),p([x({attribute:!1})],r1.prototype,"format",2),p([x({type:Boolean})],r1.prototype,"disabled",2),p([s()],r1.prototype,"dragged",2),r1=p([S("nec-slider")],r1)});var d4,m2,e3=l(()=>{"use strict";F();f();B();P();J();T();V1();R();E2();Q0();Q();d4={volume:4,mute:8,source:2048},m2=class extends y{constructor(){super(...arguments);this.percent=C=>C===void 0?"—":T1(this.hass,C,"%")}has(C){return!!((this.display.player.attributes.supported_features??0)&d4[C])}call(C,H,L,e={}){let r={entity_id:this.display.id};this.ask(C,H,()=>K(this.hass,L,{...r,...e}))}mark(C,H,L){return this.isWaiting(C)?h(this.t("waiting")):(L??=!_(this.display)&&H!==void 0,L?$2(this.t("kept")):A)}render(){let{player:C,backlight:H}=this.display,L=C.attributes.pending??H?.attributes.pending;return o`<div class="stack">
<div class="controls">
<div class="row">${this.renderPower()}${this.renderSource()}</div>
${this.renderVolume()} ${H?this.renderBacklight(H):A}
</div>
${L?o`<div class="row faint" role="status">
${$2(this.t("kept"))}${this.t("kept_hint")}
</div>`:A}
${this.renderError()}
</div>`}renderPower(){let C=this.shown("power",_(this.display)),H=C?"turn_off":"turn_on";return o`<button
class="pill lead power ${C?"main":""}"
title=${this.t(H)}
aria-label=${this.t(H)}
?disabled=${!W(this.display)}
@click=${()=>this.call("power",!C,`media_player.${H}`)}
>
${this.isWaiting("power")?h():Z(q3)}
${this.has("source")?A:this.t(H)}
</button>`}renderSource(){if(!this.has("source"))return A;let{source:C,source_list:H=[]}=this.display.player.attributes,L=new Set(C?[...H,C]:H);return o`<div class="source grow">
${Z(K2)}
${R1({label:this.t("source"),options:[...L].map(e=>[e,e]),value:this.shown("source",C),placeholder:this.t("source"),disabled:!W(this.display),choose:e=>this.call("source",e,"media_player.select_source",{source:e})})}
<span class="mark">${this.mark("source",C)}</span>
</div>`}renderVolume(){if(!this.has("volume"))return A;let C=this.display.player.attributes.volume_level;return o`<div class="row">
${this.has("mute")?this.renderMute():o`<span class="lead">${Z(I5)}</span>`}
<nec-slider
.label=${this.t("volume")}
.value=${this.shown("volume",C==null?void 0:Math.round(100*C))}
.format=${this.percent}
?disabled=${!W(this.display)}
@slid=${({detail:H})=>this.call("volume",H,"media_player.volume_set",{volume_level:H/100})}
>
${this.mark("volume",C)}
</nec-slider>
</div>`}renderMute(){let C=this.shown("mute",this.display.player.attributes.is_volume_muted);return o`<button
class="round lead"
title=${this.t("mute")}
aria-label=${this.t("mute")}
aria-pressed=${C?"true":"false"}
?disabled=${!W(this.display)}
@click=${()=>this.call("mute",!C,"media_player.volume_mute",{is_volume_muted:!C})}
>
${this.isWaiting("mute")?h():Z(C?V0:I5)}
</button>`}renderBacklight(C){let{min:H=0,max:L=100,step:e=1,pending:r=!1}=C.attributes;return o`<div class="row">
<span class="lead">${Z(y3)}</span>
<nec-slider
class="backlight"
.label=${this.t("backlight")}
.value=${this.shown("backlight",A2(C))}
.bounds=${[H,L,e]}
.format=${this.percent}
?disabled=${C.state==="unavailable"}
@slid=${({detail:t})=>this.call("backlight",t,"number.set_value",{entity_id:C.entity_id,value:t})}
>
${this.mark("backlight",void 0,r)}
</nec-slider>
</div>`}};m2.styles=[k,c`.stack{gap:8px}.controls{display:grid;gap:8px}@container (min-width: 680px){.controls{grid-auto-columns:1fr;grid-auto-flow:column;gap:12px}}.controls>*{min-width:0}.lead{min-width:48px;border-radius:12px;text-align:center}.power:only-child{flex:1}.round{background:var(--well)}.source{position:relative}.source select{width:100%;padding-left:36px}.source>.icon,.mark{position:absolute;top:10px;display:flex;align-items:center;height:20px;pointer-events:none}.source>.icon{left:12px}.mark{right:32px}.backlight{--fill: var(--amber-color, #ffc107)}`],p([x({attribute:!1})],m2.prototype,"display",2),m2=p([S("nec-controls")],m2)});var j0,l2,K0=l(()=>{"use strict";F();f();B();T();V1();R();Q();j0={menu:G3,exit:g3,up:B3,left:w3,ok:"",right:T3,down:G2,input:K2,info:W3},l2=class extends y{press(V){let C={entity_id:this.remote.entity_id,command:V};return this.ask(V,!0,()=>K(this.hass,"remote.send_command",C))}renderKeys(...V){return V.map(C=>{let H=this.t(`key_${C}`),L=j0[C]?Z(j0[C]):H;return o`<button
class="round ${C}"
title=${H}
aria-label=${H}
?disabled=${this.remote.state!=="on"}
@click=${()=>this.press(C)}
>
${this.isWaiting(C)?h():L}
</button>`})}render(){return o`<div class="stack">
<div class="keys" role="group" aria-label=${this.t("remote")}>
<div class="side">${this.renderKeys("menu","exit")}</div>
<div class="pad">${this.renderKeys("up","left","ok","right","down")}</div>
<div class="side">${this.renderKeys("input","info")}</div>
</div>
${this.renderError()}
</div>`}};l2.styles=[k,c`.keys{--icon: 24px;display:flex;justify-content:space-evenly;padding-top:4px}.round{width:48px;height:48px;border-radius:50%}.side{display:grid;align-content:space-around}.side .round{background:var(--well)}.pad{display:grid;grid-template-areas:". up ." "left ok right" ". down .";border-radius:50%;background:var(--well)}.up{grid-area:up}.left{grid-area:left}.right{grid-area:right}.down{grid-area:down}.ok{grid-area:ok;background:var(--paper);box-shadow:0 1px 4px #0003;font-weight:500}`],p([x({attribute:!1})],l2.prototype,"remote",2),l2=p([S("nec-remote")],l2)});var q0,q1,J0=l(()=>{a1();e2();A5();q0=(M,V,C)=>{let H=new Map;for(let L=V;L<=C;L++)H.set(M[L],L);return H},q1=A1(class extends C1{constructor(M){if(super(M),M.type!==e1.CHILD)throw Error("repeat() can only be used in text expressions")}dt(M,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let L=[],e=[],r=0;for(let t of M)L[r]=H?H(t,r):r,e[r]=C(t,r),r++;return{values:e,keys:L}}render(M,V,C){return this.dt(M,V,C).values}update(M,[V,C,H]){let L=P0(M),{values:e,keys:r}=this.dt(V,C,H);if(!Array.isArray(L))return this.ut=r,e;let t=this.ut??=[],i=[],a,n,d=0,m=L.length-1,u=0,O=e.length-1;for(;d<=m&&u<=O;)if(L[d]===null)d++;else if(L[m]===null)m--;else if(t[d]===r[u])i[u]=g1(L[d],e[u]),d++,u++;else if(t[m]===r[O])i[O]=g1(L[m],e[O]),m--,O--;else if(t[d]===r[O])i[O]=g1(L[d],e[O]),r2(M,i[O+1],L[d]),d++,O--;else if(t[m]===r[u])i[u]=g1(L[m],e[u]),r2(M,L[d],L[m]),m--,u++;else if(a===void 0&&(a=q0(r,u,O),n=q0(t,d,m)),a.has(t[d]))if(a.has(t[m])){let D=n.get(r[u]),i1=D!==void 0?L[D]:null;if(i1===null){let Y=r2(M,L[d]);g1(Y,e[u]),i[u]=Y}else i[u]=g1(i1,e[u]),r2(M,L[d],i1),L[D]=null;u++}else a5(L[m]),m--;else a5(L[d]),d++;for(;u<=O;){let D=r2(M,i[O+1]);g1(D,e[u]),i[u++]=D}for(;d<=m;){let D=L[d++];D!==null&&a5(D)}return this.ut=r,t2(M,i),$}})});var c5=l(()=>{J0()});function r3(M){let V=M.replaceAll("_"," ");return V.charAt(0).toUpperCase()+V.slice(1)}function Y0(M,V){return H1(M,`entity.select.pip_input.state.${V}`)||r3(V)}function N(M,V){let[,C,H=""]=/^(schedule|holiday)_(\d+)$/.exec(V)??[];if(C==="schedule"||C==="holiday")return v(M.language,C,{number:H});let L=p4.map(e=>H1(M,`entity.${e}.${V}.name`)).find(Boolean)??H1(M,`selector.setting.options.${V}`);return L||(V.startsWith("name_of_")?v(M.language,"input_name",{input:Y0(M,V.slice(8))}):V==="volume"?v(M.language,V):r3(V))}function j(M,V,C,H){let L=e=>v(M.language,"code",{number:e});if(typeof C=="boolean")return v(M.language,C?"on":"off");if(typeof C=="number")return H?.control==="choice"?L(C):T1(M,C,H?.unit);if(typeof C=="string"&&C){if(H?H.control==="text":m4.test(V))return C;if(/^code \d+$/.test(C))return L(C.slice(5));if(V==="input")return Y0(M,C);let e=V==="weekend"||V==="days"?"weekday":V;return[`entity.select.${V}.state`,`selector.${e}.options`,"selector.choice.options","entity.select.pip_input.state"].map(t=>H1(M,`${t}.${C}`)).find(Boolean)??C}return Array.isArray(C)?C.map(e=>j(M,V,e)).join(", "):C?Object.entries(C).filter(([e])=>e!=="slot").map(([e,r])=>`${H1(M,`services.set_schedule.fields.${e}.name`)||r3(e)}: ${j(M,e,r)}`).join(" · "):"—"}var p4,m4,J1=l(()=>{"use strict";U();J();p4=["number","select","switch","text"],m4=/^(name_of_.+|asset_data_\d|time_server_name)$/});function D2(M){return Object.entries(M).flatMap(([V,C])=>C?{...C,key:V}:[]).sort((V,C)=>V.order-C.order)}function S5({connection:M},V){return new Promise((C,H)=>{let L={type:`${g}/subscribe_settings`,entity_id:V};M.subscribeMessage(C,L,{resubscribe:!1}).then(r=>setTimeout(()=>{r().catch(H)}),H)})}function h5({guarded:M,owner:V,topic:C}){return M||V==="place"&&C==="tile_matrix"}function X0(M){return M.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f-]/g,"").replaceAll("ß","ss").replace(/[ぁ-ゖ]/g,V=>String.fromCharCode(V.charCodeAt(0)+96))}function _2(M,V,C){let H=X0(C).split(/\s+/);return V.filter(({key:L,topic:e})=>{let r=X0(`${N(M,L)} ${L} ${v(M.language,`topic_${e}`)}`);return H.every(t=>r.includes(t))})}var N2=l(()=>{"use strict";U();T();J1()});function t3(M,{command:V,...C},H,L){let e=0,r,t,i=()=>{let a=++e,n=0;r=void 0,clearTimeout(t),M.subscribeMessage(d=>{a===e&&H(d,!n++)},{type:`${g}/${V}`,...C},{resubscribe:!1}).then(async d=>{a===e?r=d:await d()}).catch(d=>{a===e&&(d.code==="unauthorized"?L?.(d):t=setTimeout(i,l4))})};return M.addEventListener("ready",i),i(),()=>{e++,clearTimeout(t),M.removeEventListener("ready",i),r?.().catch(()=>{})}}var l4,d1,s2=l(()=>{"use strict";T();l4=2e3;d1=class{constructor(V,C){this.host=V;this.request=C;this.isRefused=!1;this.isStale=!0;V.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:V,isConnected:C}=this.host,H=V&&C?this.request():void 0;JSON.stringify(H)!==this.wanted&&(this.renew(),this.wanted=JSON.stringify(H),!(!V||!H)&&(this.stop=t3(V.connection,H,(L,e)=>{this.value=e?L:{...this.value,...L},this.isStale=!1,this.host.requestUpdate()},()=>{this.isRefused=!0,this.host.requestUpdate()})))}hostDisconnected(){this.renew()}renew(){this.stop?.(),this.stop=this.wanted=void 0,this.isStale=!0}}});function C7(M=document){let V=M.activeElement?.shadowRoot;return(V&&C7(V))??M.activeElement}var v2,x2=l(()=>{"use strict";F();f();B();U();R();Q();v2=class extends X{constructor(){super(...arguments);this.heading="";this.opener=null;this.dismiss=()=>{this.dispatchEvent(new Event("dismiss"))}}connectedCallback(){super.connectedCallback(),this.opener=C7(),this.updateComplete.then(()=>{let C=this.renderRoot.querySelector("dialog");this.isConnected&&!C?.open&&C?.showModal()})}disconnectedCallback(){super.disconnectedCallback(),this.renderRoot.querySelector("dialog")?.close(),this.opener instanceof HTMLElement&&this.opener.focus()}render(){return o`<dialog aria-label=${this.heading} @close=${this.dismiss}>
<header>
<h2 class="grow">${this.heading}</h2>
${z(f1,v(document.documentElement.lang,"close"),this.dismiss)}
</header>
<div class="stack"><slot></slot></div>
</dialog>`}};v2.styles=[k,c`:host{display:contents}dialog{width:var(--width, 440px);max-width:calc(100vw - 16px);padding:12px 20px 20px;border:0;border-radius:24px;background:var(--paper);color:var(--text);box-shadow:0 8px 40px #0006}dialog::backdrop{background:#0008}header{margin:0 -8px 8px 0}h2{font-size:18px}`],p([x()],v2.prototype,"heading",2),v2=p([S("nec-dialog")],v2)});function f5(M,V,C){return o`<div class="search">
${Z(z3)}
<input
type="search"
aria-label=${M}
placeholder=${M}
.value=${V}
@input=${H=>C(H.target.value)}
/>
</div>`}var i3=l(()=>{"use strict";F();f();R()});function o3(M,V){return j(M.hass,M.key,V,M)}function H7(M,V){let C=[...new Set(M.value===null?V:[...V,M.value])],H=L=>typeof L=="number"?`code ${L}`:String(L);return R1({label:M.label,options:C.map(L=>[H(L),o3(M,L)]),value:M.value===null?void 0:H(M.value),disabled:M.disabled,choose:L=>M.change(C.find(e=>H(e)===L)??L)})}function s4(M){let[V,C,H]=M.bounds??[0,100,1],L=typeof M.value=="number"?M.value:void 0,e=((L??V)-V)/(C-V||1),r=(a,n,d)=>{let m=Math.max(V,Math.min(C,(L??V)+d));return o`<button
type="button"
class="round"
aria-label=${v(M.hass.language,n,{setting:M.label})}
aria-disabled=${m===L?"true":"false"}
?disabled=${M.disabled||L===void 0}
@click=${()=>m!==L&&M.change(m)}
>
${Z(a)}
</button>`},t=a=>{let n=a.target;n.reportValidity()&&M.change(n.valueAsNumber)},i=a=>{M.isInForm||(a.target.value=String(L??""))};return o`<div class="stepper" style="--share:${100*e}%">
${r(Q3,"decrease",-H)}
<input
type="number"
required
aria-label=${M.label}
min=${V}
max=${C}
step=${H}
placeholder=${L===void 0?o3(M,M.value):""}
.value=${String(L??"")}
?disabled=${M.disabled}
@change=${t}
@blur=${i}
/>
${M.unit&&typeof M.value!="string"?o`<span class="unit">${M.unit}</span>`:A}
${r(q2,"increase",H)}
</div>`}function g5(M,V,C){let H=t=>v(M.language,t),L=V.reading&&C.value===null,e=h5(V)&&!M.user?.is_admin,r={...V,...C,hass:M,label:N(M,V.key),disabled:!V.available||e||L};return o`<div class="row setting">
<span class="grow">${r.label}</span>
${r.guarded||e?o`<span class="faint" title=${H("guarded")}
>${Z(U3,H("guarded"))}</span
>`:A}
<span class="state">
${r.isWaiting||r.reading?h(H(r.isWaiting?"waiting":"reading")):r.pending?$2(H("kept")):A}
</span>
${r.owner==="display"?o`<span class="fixed" title=${H("why_read_only")}
>${o3(r,r.value)}</span
>`:v4[r.control](r)}
</div>`}var v4,O5,a3=l(()=>{"use strict";F();f();K1();J1();N2();R();E2();U();v4={number:s4,choice:M=>H7(M,M.options??[]),switch:M=>typeof M.value=="boolean"?o`<input
type="checkbox"
role="switch"
aria-label=${M.label}
.checked=${I(M.value)}
?disabled=${M.disabled}
@change=${()=>M.change(!M.value)}
/>`:H7(M,[!0,!1]),text:M=>o`<input
type="text"
aria-label=${M.label}
.value=${String(M.value??"")}
?disabled=${M.disabled}
@change=${V=>M.change(V.target.value)}
/>`};O5=c`.setting{gap:4px;min-height:40px}.setting>.grow{-webkit-hyphens:auto;hyphens:auto;overflow-wrap:anywhere}.state{--icon: 18px;display:flex;flex:none;width:20px;color:var(--faint)}.setting>:is(select,[type=text]){width:50%}.fixed{padding:0 10px}.stepper{display:flex;flex:none;align-items:center;min-width:50%;border-radius:12px;background:linear-gradient(90deg,var(--tint) var(--share),transparent 0),var(--well)}.stepper .round{border-radius:12px}.stepper [aria-disabled=true]{opacity:.45}.stepper input{flex:1;width:48px;height:40px;padding:0;border:0;border-radius:8px;background:none;font-weight:500;text-align:center;outline-offset:-2px;-webkit-appearance:textfield;appearance:textfield}.stepper input:has(+.unit){padding-inline-end:4px;text-align:end}::-webkit-inner-spin-button{display:none}.unit{flex:1 0 auto;min-width:28px;font-size:13px;white-space:nowrap}.setting [role=switch]{width:40px;height:24px;padding:3px;border-radius:12px;background:var(--faint);-webkit-appearance:none;appearance:none;cursor:pointer}.setting [role=switch]:before{display:block;width:18px;height:18px;border-radius:50%;background:var(--paper);content:"";transition:translate .15s}.setting [role=switch]:checked{background:var(--accent)}.setting [role=switch]:checked:before{translate:16px}`});var x4,V7,t1,L7=l(()=>{"use strict";F();f();B();c5();P();T();j1();J1();N2();s2();x2();V1();R();i3();Q();a3();x4=300,V7=30,t1=class extends y{constructor(){super(...arguments);this.topic="picture";this.query="";this.topics=new Map;this.lastValues=new Map;this.calls=new Map;this.feed=new d1(this,()=>{let C=this.search?{keys:this.search.keys}:{topic:this.topic};return W(this.display)?{command:"subscribe_settings",entity_id:this.display.id,...C}:void 0});this.find=C=>{if(this.query=C,clearTimeout(this.searchTimer),!C.trim()){this.search=void 0;return}this.searchTimer=setTimeout(()=>{let H=_2(this.hass,D2(this.feed.value??{}),C);H.sort((e,r)=>Number(r.found)-Number(e.found));let L=H.slice(0,V7).map(e=>e.key);this.search={keys:L,hasMore:H.length>V7}},x4)};this.readAgain=()=>{this.feed.renew(),this.requestUpdate()}}send({setting:C,value:H,isUndo:L}){let{key:e,guarded:r}=C,t={entity_id:this.display.id,settings:{[e]:H},confirm:r},i=this.isWaiting(e)&&this.undo?.setting.key===e,a=this.shown(e,C.value),n=this.undo;L||a===null?this.undo=void 0:i||(this.undo={setting:C,value:a,isUndo:!0});let{undo:d}=this;this.unconfirmed=void 0;let m=Promise.allSettled([this.calls.get(e)]).then(()=>this.calls.get(e)===m&&K(this.hass,`${g}.set_settings`,t));return this.calls.set(e,m),m.catch(()=>{this.undo===d&&this.calls.get(e)===m&&(this.undo=n)}),this.ask(e,H,()=>m)}change(C){C.setting.guarded?this.unconfirmed=C:this.send(C)}settingsNow(C){let H=this.feed.isStale&&_(this.display);return D2(C).map(L=>{this.topics.set(L.topic,L.order),L.value!==null&&this.lastValues.set(L.key,L.value);let e=this.lastValues.get(L.key)??null;return H?{...L,value:e,reading:!0}:L})}render(){let{value:C,isRefused:H}=this.feed;if(H||!W(this.display))return o`<p class="empty">${this.t(H?"unauthorized":"dead")}</p>`;if(!C)return o`<p class="empty">${h(this.t("reading"))}</p>`;let{search:L,topic:e}=this,r=this.settingsNow(C),t=r.filter(m=>L?L.keys.includes(m.key):m.topic===e),i=t.filter(m=>m.found),a=L?i:r,n=[...this.topics].sort(([,m],[,u])=>m-u).map(([m])=>m).filter(m=>!L&&m===e||a.some(u=>u.topic===m)),d=this.failed&&!i.some(m=>m.key===this.failed);return o`
${this.renderHint(r.some(m=>m.found))}
${f5(this.t("search"),this.query,this.find)}
${q1(n,String,m=>L?o`<h3 class="faint">${this.t(`topic_${m}`)}</h3>
${this.renderRows(i.filter(u=>u.topic===m))}`:this.renderTopic(m,t))}
${L?this.renderFoot(t):A}
<div class="last" aria-live="polite">
${d?this.renderError(N(this.hass,this.failed??"")):A}
${this.renderUndo()}
</div>
${this.renderConfirmation()}
`}renderHint(C){if(this.display.player.attributes.activity){let L=n1(this.hass,this.display);return o`<p class="row faint" role="status">${h()}${L}</p>`}if(C&&_(this.display))return A;let H=this.t(C?"settings_while_off":"no_settings_yet");return o`<p class="faint" role="status">${H}</p>`}renderTopic(C,H){let L=C===this.topic;return o`<section>
<button
class="row topic"
aria-expanded=${L?"true":"false"}
@click=${()=>this.topic=L?void 0:C}
>
<span class="grow">${this.t(`topic_${C}`)}</span>${Z(G2)}
</button>
${L?[this.renderRows(H.filter(e=>e.found)),this.renderFoot(H)]:A}
</section>`}renderRows(C){let{unconfirmed:H}=this;return o`<div class="stack">
${q1(C,L=>L.key,L=>o`
${g5(this.hass,L,{value:H?.setting.key===L.key?H.value:this.shown(L.key,L.value),isWaiting:this.isWaiting(L.key),change:e=>this.change({setting:L,value:e})})}
${L.key===this.failed?this.renderError():A}
`)}
</div>`}renderFoot(C){let H=C.some(e=>!e.found&&e.reading),L="";return H?L=this.t("looking"):C.some(e=>!e.found)&&!_(this.display)?L=this.t("unasked"):this.search?.hasMore?L=this.t("more_matches"):C.some(e=>e.found)||(L=this.t(this.search?"no_matches":"empty_topic")),o`<div class="row foot">
${H?h():A}
<span class="grow faint" role="status">${L}</span>
<button
class="pill quiet"
?disabled=${!_(this.display)}
@click=${this.readAgain}
>
${Z(J3)}${this.t("read_again")}
</button>
</div>`}wordsFor({setting:C,value:H}){return{setting:N(this.hass,C.key),value:j(this.hass,C.key,H,C)}}renderUndo(){let{undo:C}=this;if(!C)return A;let H=E(this.t("undo"),()=>this.change(C),"quiet");return q("",N3,this.t("was",this.wordsFor(C)),H)}renderConfirmation(){let C=this.unconfirmed;if(!C)return A;let H=()=>this.unconfirmed=void 0,L=this.t("confirm_setting",this.wordsFor(C));return o`<nec-dialog .heading=${L} @dismiss=${H}>
<p>${this.t("guarded_warning",{name:this.display.name})}</p>
<div class="row end">
${E(this.t("cancel"),H,"quiet")}
${E(this.t("change"),()=>this.send(C),"main")}
</div>
</nec-dialog>`}};t1.styles=[k,O5,c`.search{margin-bottom:4px}h3{margin:12px 0 6px;font-weight:500}.foot{padding:6px 0}.last{position:sticky;bottom:8px;display:grid;gap:4px;border-radius:12px;background:var(--paper)}p.faint{padding-bottom:12px}section+section{border-top:1px solid var(--line)}.topic{width:100%;min-height:44px;font-weight:500;text-align:start}.topic[aria-expanded=true] .icon{rotate:180deg}.stack{gap:6px}`],p([x({attribute:!1})],t1.prototype,"display",2),p([s()],t1.prototype,"topic",2),p([s()],t1.prototype,"query",2),p([s()],t1.prototype,"search",2),p([s()],t1.prototype,"unconfirmed",2),p([s()],t1.prototype,"undo",2),t1=p([S("nec-settings")],t1)});var Y1,A3=l(()=>{"use strict";F();f();B();n5();k1();P();T();j1();u5();e3();R();Q();K0();L7();Y1=class extends x1{constructor(){super(...arguments);this.isInSettings=!1}static getStubConfig(C){return{entity:y1(C,"display")[0]}}get entity(){return this.embedded??this.config.entity??""}watched(){return Q1(this.hass,this.entity)}render(){let{entity:C,hass:H}=this,L=G(H,C);if(!L||P2(H,C)!=="display"){let r=C?this.t("not_a_display",{entity:C}):this.t("choose_display");return this.renderEmpty(J2,r)}let e=this.isInSettings?o`<nec-settings .hass=${H} .display=${L}></nec-settings>`:this.renderControls(L);return o`<ha-card>${this.renderHeader(L)}${i2(C,e)}</ha-card>`}renderHeader(C){let H=this.config.name??C.name,L=[C.device?.model,C.area].filter(t=>t&&!H.includes(t)),[e,r]=this.isInSettings?[f3,this.t("back")]:[Y2,this.t("settings")];return o`<header>
<div class="grow">
<h2 class="clip" ?hidden=${!!this.embedded}>${H}</h2>
<div class="faint clip">${L.join(" · ")}</div>
</div>
${this.config.show_settings===!1&&!this.isInSettings?A:z(e,r,()=>this.isInSettings=!this.isInSettings)}
</header>`}renderControls(C){let{hass:H}=this,L=n2(H,C).filter(({kind:e})=>["faulty","hot"].includes(e));return o`
${this.renderScreen(C,L.length>0)}
${L.map(({kind:e,text:r})=>o`<div class="notice ${e}">
${Z(P1[e])}<span>${r}</span>
</div>`)}
<nec-controls .hass=${H} .display=${C}></nec-controls>
${C.remote&&this.config.show_remote!==!1?o`<nec-remote .hass=${H} .remote=${C.remote}></nec-remote>`:A}
`}renderScreen(C,H){let{activity:L,source:e}=C.player.attributes,r=W(C)?n1(this.hass,C):this.t("dead"),t=_(C)&&e;return o`<div class="screen ${C.player.state}">
<div class="showing" role="status">
<div class="big clip">${t?e:r}</div>
<div class="row">
${L?h():A}${t?r:A}
</div>
</div>
<div class="row wrap">${this.renderReadings(C,H)}</div>
</div>`}renderReadings(C,H){let{signal:L,problem:e}=C,r=w1(C)?.state,t=(a,n,d,m)=>o`<button
class="chip"
title=${m??A}
?disabled=${!!this.embedded}
@click=${()=>b(this,"hass-more-info",{entityId:a.entity_id})}
>
${Z(n,m)}${d}
</button>`;return[L?.state==="on"&&t(L,H0,this.t("signal")),L?.state==="off"&&t(L,P1.no_signal,this.t("no_signal")),r&&t(r,Y3,this.hass.formatEntityState(r),this.t("temperature")),e?.state==="off"&&!H&&t(e,V2,this.t("no_fault"))].flatMap(a=>a?[a]:[])}};Y1.styles=[k,c`:host([embedded]) ha-card{padding:0;border:0;background:none;box-shadow:none}header{min-height:40px;margin:0 -8px -4px 0}.screen{display:flex;flex-direction:column;justify-content:space-between;gap:12px;min-height:128px;padding:14px;border-radius:12px;background:#2a2e35;color:#fff;transition:background-color .4s}.screen.on{background:radial-gradient(120% 160% at 100% 0,#fff3,transparent 60%),linear-gradient(70deg,#0b1440aa,transparent),color-mix(in srgb,var(--accent) 70%,#001a4d)}.screen.unavailable{background:repeating-linear-gradient(45deg,#2a2e35 0 8px,#363b44 8px 16px)}.big{font-size:26px;font-weight:500;line-height:34px}.showing .row{min-height:20px}.wrap{gap:6px}.chip{--icon: 16px;display:flex;align-items:center;gap:4px;min-height:28px;padding:0 10px 0 8px;border-radius:14px;background:#0004;font-size:13px;opacity:1;outline-color:#fff}`],p([x({reflect:!0})],Y1.prototype,"embedded",2),p([s()],Y1.prototype,"isInSettings",2),Y1=p([S(O1)],Y1)});function d3(M){return{name:M,label:M,selector:{boolean:{}},fallback:!0}}var n3,W2,M7=l(()=>{"use strict";f();B();k1();P();T();V1();n3={name:"name",label:"name",selector:{text:{}}};W2=class extends y{constructor(){super(...arguments);this.config={type:""};this.changed=C=>{C.stopPropagation();let{fields:H}=this,L=Object.entries(C.detail.value).filter(([e,r])=>{let t=H.find(i=>i.name===e)?.fallback;return r!==""&&JSON.stringify(r)!==JSON.stringify(t)});b(this,"config-changed",{config:Object.fromEntries(L)})}}setConfig(C){this.config=C}get fields(){let C=r=>({name:"entity",label:r,required:r==="display",selector:{entity:{include_entities:y1(this.hass,r)}}}),L={name:"columns",label:"columns",selector:{select:{multiple:!0,mode:"list",options:a2.map(r=>({value:r,label:this.t(r)}))}},fallback:a2};return{[O1]:[C("display"),n3,d3("show_remote"),d3("show_settings")],[s1]:[C("wall"),n3,d3("show_controls")],[v1]:[n3,L]}[this.config.type.replace("custom:","")]??[]}render(){let{fields:C}=this,H=Object.fromEntries(C.map(L=>[L.name,L.fallback]));return o`<ha-form
.hass=${this.hass}
.data=${{type:"",...H,...this.config}}
.schema=${C}
.computeLabel=${({label:L})=>this.t(L)}
@value-changed=${this.changed}
></ha-form>`}};p([s()],W2.prototype,"config",2),W2=p([S(d5)],W2)});function F1(M){return[...M.tiles.flatMap(V=>V??[]),...M.others]}function u2(M,V){let C=Object.values(M.walls).filter(a=>a!==V&&a.name!==null),H=new Set(C.flatMap(F1)),L=V?F1(V):[],e=Object.entries(M.displays),r=({address:a})=>e.filter(([,n])=>n.address===a).length,t=[...e].sort(([,a],[,n])=>r(n)-r(a)),i=V?.name===null?[]:t.map(([a])=>a);return[...new Set([...L,...i])].filter(a=>M.displays[a]?.can_be_tile&&!H.has(a))}function e7(M,V){return Object.values(M.walls).map(H=>H.name?.toUpperCase()).includes(V.toUpperCase())}function k5(M,V,C){return M.callWS({type:`${g}/cancel_job`,entity_id:V,job:C.id})}function r7(M){return new Promise(V=>{let C=t3(M.connection,I2,H=>{C(),V(H)})})}var I2,$1=l(()=>{"use strict";T();s2();I2={command:"subscribe_site"}});function y5(M,V,C){return V?o`<nec-dialog .heading=${w(M,V)} @dismiss=${C}>
<nec-display-card .hass=${M} .embedded=${V}></nec-display-card>
</nec-dialog>`:A}var p3=l(()=>{"use strict";f();P();x2();A3()});function E1(M,V,C={}){return K(M,`${g}.${V}`,C,{responds:!0})}async function b5(M){return(await E1(M,"list_backups")).backups}var Z2,c2=l(()=>{"use strict";T();Z2=["place","panel","locks","link","address","slot_power"]});function u1(M,V){return M?q("good",V2,V):q("bad",z2,V)}function m3(M,V){return V.length?o`<table>
<thead>
<tr>
${M.map(C=>o`<th scope="col">${C}</th>`)}
</tr>
</thead>
<tbody>
${V.map(([C,...H])=>o`<tr>
<th scope="row">${C}</th>
${H.map(L=>o`<td>${L}</td>`)}
</tr>`)}
</tbody>
</table>`:A}function t7(M,V,C,H){let L=v.bind(null,M.language),e=`why_${u4.includes(H)?"bad_value":H}`,r=i=>L("left_alone",{why:i});if(W0(e))return r(L(e));if(Z2.includes(H))return r(H1(M,`selector.include.options.${H}`));if(H.startsWith("needs_"))return r(L("needs",{setting:N(M,H.slice(6))}));let t={name:w(M,V),field:N(M,C)};return H1(M,`exceptions.${H}.message`,t)||r(H)}function Z4(M,V,{changed:C,failed:H,skipped:L}){let e=v.bind(null,M.language),r=Object.entries(H).map(([i,a])=>[N(M,i),e("not_taken",{wanted:j(M,i,a.wanted),found:j(M,i,a.found)})]),t=[e("restored_count",{count:C.length}),r.length?e("failed_count",{count:r.length}):""];return o`
${u1(!r.length,t.join(" "))}
${m3([e("setting"),e("result")],[...r,...C.map(i=>[N(M,i),e("restored")]),...Object.entries(L).map(([i,a])=>[N(M,i),t7(M,V,i,a)])])}
`}function U2(M){return"refused"in M?Object.values(M.refused).includes("cancelled"):"error"in M&&M.reason==="cancelled"}function l3(M,V,C){if(U2(C))return;if("error"in C)return C.error;let[H]="refused"in C?Object.entries(C.refused):[];if(H)return t7(M,V,...H);let L="failed"in C?Object.keys(C.failed).length:0;return L?v(M.language,"failed_count",{count:L}):void 0}function w5(M,V,C){let H=v.bind(null,M.language);if(U2(C))return q("",b3,H("cancelled"));if("error"in C)return C.reason==="backup_exists"?q("differs",o1,H("exists")):u1(!1,C.error);if("saved_as"in C)return Z4(M,V,C);if("name"in C)return u1(!0,H("saved",{name:C.name}));let L=l3(M,V,C);return L?u1(!1,L):C.kept.length?q("kept",Q2,H("kept")):u1(!0,H(C.changed.length?"changed":"unchanged"))}var u4,S2=l(()=>{"use strict";F();f();P();J();J1();R();U();c2();u4=["wrong_choice","setting_out_of_range","invalid_setting"]});function s3({rows:M},V){return Z2.filter(C=>V.some(H=>M?.[H]?.owner===C))}function o7(M,{differences:V,rows:C},H,L){let e=v.bind(null,M.language),r=Object.keys(V);if(!r.length)return u1(!0,e("no_differences"));let t=r.filter(n=>(V[n]?.other!==null||c4.test(n))&&C?.[n]?.owner!=="display"),i=(n,d,m=n)=>{if(!L)return n;let{ticked:u,tick:O}=L,D=d.filter(H2=>t.includes(H2)),i1=u.filter(H2=>!D.includes(H2)),Y=u.length-i1.length;return o`<label class="row">
<input
type="checkbox"
aria-label=${m}
.checked=${I(Y>0&&Y===D.length)}
.indeterminate=${I(Y>0&&Y<D.length)}
?disabled=${!D.length}
@change=${()=>O(Y?i1:[...i1,...D])}
/>${n}
</label>`},a=r.filter(n=>i7.test(n));return m3([i(e("setting"),r,e("tick_all")),e("now"),H],Object.entries(V).map(([n,d])=>[i(N(M,n),i7.test(n)?a:[n]),j(M,n,d.display,C?.[n]),j(M,n,d.other,C?.[n])]))}var i7,c4,a7=l(()=>{"use strict";f();K1();J1();U();c2();S2();i7=/^schedule_\d+$/,c4=/^(schedule|holiday)_\d+$/});function T5(M,{percent:V}){return o`<progress
max="100"
value=${V??0}
aria-label=${M}
></progress>`}function B5(M,{percent:V,seconds:C}){let H=v.bind(null,M.language);if(V===null)return H("queued");let L=T1(M,Math.floor(V),"%");if(C===null)return L;let e=C>90?H("minutes_left",{count:Math.ceil(C/60)}):H("seconds_left",{count:5*Math.max(1,Math.ceil(C/5))});return`${L} · ${e}`}var v3=l(()=>{"use strict";f();J();U()});var S4,L1,x3=l(()=>{"use strict";F();f();B();P();J();T();x2();V1();R();Q();S2();v3();S4=3,L1=class extends y{constructor(){super(...arguments);this.ids=[];this.close=()=>b(this,"dismissed")}follow(C,H){let{run:L,hass:e}=this;L&&(L.begin(C,this.site),this.requestUpdate(),H.catch(async r=>({error:await x5(e,r),reason:p2(r)})).then(r=>{L.outcomes.set(C,r),this.requestUpdate(),!this.isConnected&&!L.isRunning&&L.kind!=="compare"&&this.tellUnseen(L)}))}tellUnseen({outcomes:C}){let H=[...C].flatMap(([t,i])=>{let a=i&&l3(this.hass,t,i),n=w(this.hass,t);return a?[a.includes(n)?a:`${n}: ${a}`]:[]}),L=[...C.values()].filter(t=>t&&!U2(t)),e=L.length?this.t("done_count",{done:L.length-H.length,count:C.size}):this.t("cancelled"),r=[this.heading,e,...new Set(H.slice(0,S4))];p5(r.join(" · "),{stays:H.length>0})}cancel(C,H){for(let L of H)C.unwanted.add(L);this.requestUpdate()}willUpdate(){this.run?.update(this.hass,this.site)}render(){let[C]=this.ids.length===1?this.ids:[],H=C?w(this.hass,C):this.t("display_count",{count:this.ids.length});return o`<nec-dialog .heading="${this.heading} · ${H}" @dismiss=${this.close}>
${this.run?this.renderRun(this.run):this.renderForm()}${this.renderError()}
</nec-dialog>`}renderRun(C){let{outcomes:H,running:L,isRunning:e}=C,r=H.size,t=r>1,i=[...H.values()].filter(n=>n&&!U2(n)),a=this.t("done_count",{done:i.length,count:r});return o`
<div class=${t?"overall":"unseen"}>
<p role="status">${a}</p>
${t&&e?this.renderProgress(this.t("overall"),C.overall):A}
</div>
${[...H].map(([n,d])=>{let m=w(this.hass,n),u=C.progress.get(n)??{percent:null,seconds:null},O=C.unwanted.has(n);return o`<section class="stack">
${this.ids.length>1?o`<h3>${m}</h3>`:A}
${d?this.renderOutcome(n,d):o`<div class="row">
${this.renderProgress(m,u,O)}
${t?z(f1,this.t("cancel_for",{name:m}),()=>this.cancel(C,[n])):A}
</div>`}
</section>`})}
${e&&C.kind!=="compare"?o`<p class="faint">${this.t("goes_on")}</p>`:A}
<div class="row wrap end">
${e?E(this.t(t?"cancel_all":"cancel"),()=>this.cancel(C,L),"quiet"):A}
${this.renderNext(C)} ${E(this.t("close"),this.close,"main")}
</div>
`}renderProgress(C,H,L=!1){return o`<div class="grow faint">
${T5(C,H)}
${L?this.t("cancelling"):B5(this.hass,H)}
</div>`}};L1.styles=[k,Z5,c`:host{--width: 560px;display:contents}h3{margin:0;font-size:14px;font-weight:500}section.stack{gap:4px}table{overflow-wrap:anywhere}th:first-child{width:40%}td{min-width:64px}progress{display:block;margin:4px 0}.overall{padding-bottom:12px;border-bottom:1px solid var(--line)}`],p([x({attribute:!1})],L1.prototype,"site",2),p([x({attribute:!1})],L1.prototype,"ids",2),p([s()],L1.prototype,"run",2)});var h4,X1,u3=l(()=>{"use strict";$1();h4=5,X1=class{constructor(V,C=""){this.kind=V;this.other=C;this.outcomes=new Map;this.progress=new Map;this.unwanted=new Set;this.ignored=new Set;this.startedAt=0}get running(){return[...this.outcomes].filter(([,V])=>!V).map(([V])=>V)}get isRunning(){return this.running.length>0}begin(V,{jobs:C}){this.isRunning||(this.startedAt=Date.now());for(let H of[V,this.other].flatMap(L=>C[L]??[]))this.ignored.add(H.id);this.outcomes.set(V,void 0),this.progress.delete(V),this.unwanted.delete(V)}update(V,{jobs:C}){let{running:H,other:L}=this,e=t=>(C[t]??[]).filter(i=>i.kind===this.kind&&i.user_id===V.user?.id&&!this.ignored.has(i.id));for(let t of H)this.note(t,e(t)[0],e(L)[0]);let r=H.filter(t=>this.unwanted.has(t));r.length&&r.length===H.length&&r.push(L);for(let t of r)for(let i of e(t))this.ignored.add(i.id),k5(V,t,i).catch(()=>this.ignored.delete(i.id))}note(V,C,H){let L=C??H;if(L?.percent==null)return;let e=this.other?(C?50:0)+L.percent/2:L.percent,r=Math.max(e,this.progress.get(V)?.percent??0);this.progress.set(V,{percent:r,seconds:C?C.seconds_left:this.estimate(r)})}estimate(V){return V<h4?null:(Date.now()-this.startedAt)/1e3*(100-V)/V}get overall(){let V=this.running.map(r=>this.progress.get(r)),C=V.reduce((r,t)=>r+100-(t?.percent??0),0),H=[...this.outcomes.values()].filter(r=>!(r&&"error"in r)),L=100-C/H.length,e=Math.max(...V.map(r=>r?.seconds??1/0));return{percent:L,seconds:Number.isFinite(e)?e:this.estimate(L)}}}});function P5(M,{display:V,model:C,serial:H}){return V?w(M,V):`${C??""} ${H??""}`}function f4(M,V,C){let{id:H,name:L,created:e}=V,r=P5(M,V),t=L.includes(B1(M,new Date(e)).slice(0,10)),i=[L,!t&&d2(M,e),!C&&r];return{id:H,words:i.filter(Boolean).join(" · "),backupFor:()=>V}}function g4(M,V,C,H){let L=new Map(C.map(i=>[i,H.filter(a=>a.display===i)])),e=i=>L.get(i)??[],r={id:"last",words:v(M.language,"last_backup"),backupFor:i=>e(i).find(({kind:a,created:n})=>["manual","automatic"].includes(a)&&n===V.displays[i]?.last_backup)},t=[...new Set(e(C[0]??"").map(i=>i.name))].map(i=>({id:`name ${i}`,words:i,backupFor:a=>e(a).find(n=>n.name===i)}));return[r,...t].filter(i=>C.every(a=>i.backupFor?.(a)))}function A7(M,V,C,H,L){let[e]=C.length===1?C:[],r=Object.entries(L?V.displays:{}).filter(([a,n])=>n.has_backups&&a!==e).map(([a])=>({id:a,words:w(M,a)})),t=a=>H.filter(n=>n.display===e===a).map(n=>f4(M,n,a));return[["own_backups",e?t(!0):g4(M,V,C,H)],["displays",r],[e?"other_backups":"one_for_all",t(!1)]].filter(([,a])=>a.length)}var Z3=l(()=>{"use strict";P();J();U()});var O4,Z1,n7=l(()=>{"use strict";F();f();B();P();J();T();N2();R();c2();a7();x3();S2();u3();Z3();O4=["place","panel"],Z1=class extends L1{constructor(){super(...arguments);this.sent=new Map;this.ticked=new Map;this.openedAt=new Date}get heading(){return this.t(this.kind)}get kind(){return this.nextJob??this.job}firstUpdated(){this.ask("list",!0,async()=>{for(let C of["services","exceptions"])await this.hass.loadBackendTranslation(C,g);this.backups=await b5(this.hass)})}get groups(){let{hass:C,site:H,ids:L,backups:e=[]}=this;return A7(C,H,L,e,this.kind==="compare")}choose(C){let{value:H}=C.target;this.source=this.groups.flatMap(([,L])=>L).find(({id:L})=>L===H)}async outcomeOf(C,H){let{hass:L,kind:e}=this,r={error:this.t("dead")};if(L.states[C]?.state==="unavailable")return r;let{[C]:t=r}=await E1(L,`${e}_settings`,{entity_id:C,...H});return"differences"in t&&Object.keys(t.differences).length&&(t.rows=await S5(L,C).catch(()=>{})),t}send(C,H){this.sent.set(C,H),this.follow(C,this.outcomeOf(C,H))}sendAgain(C,H){this.send(C,{...this.sent.get(C),...H})}start(C,H){C.preventDefault();let L=new FormData(C.target);this.source=H,this.run=new X1(this.kind,H?.backupFor?void 0:H?.id);for(let e of this.ids.filter(r=>r!==H?.id)){let r=H?.backupFor?.(e)?.id,t={back_up:{name:L.get("name"),replace:!1},compare:r?{name:r}:{display:H?.id},restore:{name:r,include:L.getAll("include"),confirm:!0}}[this.kind];this.send(e,t)}}restoreTicked(){let C=this.run?.outcomes;[this.nextJob,this.run]=["restore",new X1("restore")];for(let[H,L]of this.ticked){if(!L.length)continue;let e=s3(C?.get(H),L);this.sendAgain(H,{only:L,include:e,confirm:!0})}}renderForm(){let{kind:C,backups:H}=this;if(!H)return this.error?A:o`<p class="empty">${h(this.t("reading"))}</p>`;let L=C==="back_up"?[]:this.groups;if(C!=="back_up"&&!L.length)return o`<p>${this.t("no_backups")}</p>`;let e=this.source??this.likeliest(L),r=L.some(([t,i])=>C==="restore"&&t==="one_for_all"&&i.some(({id:a})=>a===e?.id));return o`<form
class="stack"
@submit=${t=>this.start(t,e)}
>
<p>${this.t(`${C}_hint`)}</p>
<label class="field">
<span class="faint">${this.t(`${C}_field`)}</span>
${C==="back_up"?this.renderName():this.renderSources(L,e)}
</label>
${r?o`<p class="differs" role="status">${this.t("copy_warning")}</p>`:A}
${C==="restore"?this.renderCategories():A}
<div class="row end">
${E(this.t("cancel"),this.close,"quiet")}
<button class="pill main">${this.t(C)}</button>
</div>
</form>`}renderName(){let C=B1(this.hass,this.openedAt);return o`<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${C}
/>`}likeliest(C){let H=this.kind==="compare"?C.flatMap(([,L])=>L):[];return H.find(({id:L})=>L===this.ids[0])??H[0]}renderSources(C,H){return o`<select required @change=${L=>this.choose(L)}>
<option value="" hidden ?selected=${!H}>—</option>
${C.map(([L,e])=>o`<optgroup label=${this.t(L)}>
${e.map(({id:r,words:t})=>o`<option value=${r} ?selected=${r===H?.id}>${t}</option>`)}
</optgroup>`)}
</select>`}renderCategories(){return o`<details>
<summary>${this.t("also_restore")}</summary>
<p class="faint">${this.t("also_restore_hint")}</p>
${Z2.map(C=>o`<label class="row">
<input type="checkbox" name="include" value=${C} />
${H1(this.hass,`selector.include.options.${C}`)}
</label>`)}
</details>`}renderOutcome(C,H){if("differences"in H)return this.renderComparison(C,H);let[L]="saved_as"in H?H.saved_as:[],e=()=>this.sendAgain(C,{name:L,only:void 0}),r=this.kind==="restore"&&"error"in H&&H.reason==="cancelled";return o`${w5(this.hass,C,H)}
${r?o`<p class="faint">${this.t("cut_short")}</p>`:A}
${L?o`<div class="row">
<span class="grow faint">${this.t("undo_copy",{name:L})}</span>
${E(this.t("undo"),e)}
</div>`:A}`}renderComparison(C,H){let{hass:L,source:e}=this,r=e?.backupFor?.(C),t=this.ticked.get(C)??[],i=m=>{this.ticked.set(C,m),this.requestUpdate()},a=r?.serial===G(L,C)?.device?.serial_number,n=s3(H,t).filter(m=>!(a&&O4.includes(m))).map(m=>H1(L,`selector.include.options.${m}`)).join(", "),d=r&&H.rows&&this.isAdmin?{ticked:t,tick:i}:void 0;return o`${o7(L,H,r?.name??e?.words??"",d)}
<div role="status">
${n?q("differs",o1,this.t("include_warning",{kinds:n})):A}
</div>`}renderNext({outcomes:C,isRunning:H}){let L=[...C],e=L.filter(([,i])=>i&&"error"in i&&i.reason==="backup_exists");if(e.length)return E(this.t("replace"),()=>{for(let[i]of e)this.sendAgain(i,{replace:!0})});if(!L.some(([,i])=>i&&"differences"in i&&Object.keys(i.differences).length)||!this.source?.backupFor||!this.isAdmin||H)return A;let t=[...this.ticked.values()].flat().length;return t?E(this.t("restore_ticked",{count:t}),()=>this.restoreTicked()):E(`${this.t("restore")}…`,()=>[this.nextJob,this.run]=["restore",void 0])}};Z1.styles=[...L1.styles,c`summary,details label{padding:6px 0;cursor:pointer}th label{cursor:pointer}th:has(input){padding-inline-start:0}`],p([x()],Z1.prototype,"job",2),p([s()],Z1.prototype,"backups",2),p([s()],Z1.prototype,"nextJob",2),p([s()],Z1.prototype,"source",2),Z1=p([S("nec-backup-dialog")],Z1)});function R5(M,V,C){let H=document.createElement("a");H.href=URL.createObjectURL(new Blob(C,{type:`${V};charset=utf-8`})),H.download=M,H.click(),setTimeout(()=>URL.revokeObjectURL(H.href),6e4)}var c3=l(()=>{"use strict"});function b4(M,V){let C;try{C=JSON.parse(M).name}catch{}return(typeof C=="string"&&C.trim()?C:V.name.replace(/(.)\.\w+$/,"$1")).trim().slice(0,y4)}var k4,y4,M1,d7=l(()=>{"use strict";F();f();B();c5();P();c3();J();T();x2();V1();R();E2();Q();c2();S2();Z3();k4=1e6,y4=100;M1=class extends y{constructor(){super(...arguments);this.ids=[];this.display="";this.takeFile=C=>{let H=C.target,L=H.files?.[0];L&&this.act(async()=>{if(L.size>k4)throw new Error(this.t("too_large"));let e=await L.text();await this.upload({display:this.display,name:b4(e,L),settings:e},!1)}).then(()=>H.value="")}}willUpdate(){this.hasUpdated||(this.ids.length===1&&(this.display=this.ids.join()),this.act())}act(C){return this.toDelete=this.toReplace=this.uploaded=void 0,this.ask("list",!0,async()=>{try{await C?.()}finally{this.backups=await b5(this.hass)}})}async download(C){let H=await E1(this.hass,"get_backup",{name:C.id}),L=`${P5(this.hass,C)} ${C.name}`.replace(/[\\/:*?"<>|]/g,"-");R5(`${L}.json`,"application/json",[JSON.stringify(H,null,2)])}async upload(C,H){try{await E1(this.hass,"import_backup",{...C,replace:H}),this.uploaded=C.name}catch(L){if(p2(L)!=="backup_exists")throw L;this.toReplace=C}}render(){let{hass:C,display:H,toReplace:L,uploaded:e}=this,r=()=>b(this,"dismissed"),t=Object.entries(this.site.displays).filter(([,i])=>i.has_backups).map(([i])=>[i,w(C,i)]).sort(([,i],[,a])=>i.localeCompare(a,C.language,{numeric:!0}));return o`<nec-dialog .heading=${this.t("backups")} @dismiss=${r}>
<div class="row">
${R1({label:this.t("display"),options:[["",this.t("overall")],...t],value:H,choose:i=>this.display=i})}
${this.isAdmin?this.renderUpload():A}
</div>
${this.isAdmin&&!H?o`<p class="faint">${this.t("upload_hint")}</p>`:A}
${this.renderError()}
${e?o`<div role="status">${u1(!0,this.t("saved",{name:e}))}</div>`:A}
${L?this.renderQuestion(`${L.name}: ${this.t("exists")}`,"replace",()=>this.upload(L,!0)):A}
${this.renderList()}
</nec-dialog>`}renderUpload(){return o`<button
class="pill"
?disabled=${!this.display}
@click=${()=>this.renderRoot.querySelector("input")?.click()}
>
${Z(X3)}${this.t("upload")}
</button>
<input
type="file"
hidden
accept=".json,.yaml,.yml,.txt"
@change=${this.takeFile}
/>`}renderQuestion(C,H,L){return o`<div class="stack question" role="alert">
${q("differs",o1,C)}
<div class="row end">
${E(this.t("cancel"),()=>this.toDelete=this.toReplace=void 0,"quiet")}
${E(this.t(H),()=>this.act(L),"main")}
</div>
</div>`}renderList(){let C=this.backups?.filter(H=>!this.display||H.display===this.display);return C?C.length?o`<ul>
${q1(C,H=>H.id,H=>this.renderBackup(H))}
</ul>`:o`<p class="empty">${this.t("no_backups")}</p>`:this.error?A:o`<p class="empty">${h(this.t("reading"))}</p>`}renderBackup(C){let{hass:H}=this,{id:L,name:e,kind:r,created:t}=C,i=[!this.display&&P5(H,C),d2(H,t),r!=="manual"&&this.t(`kind_${r}`)],a=()=>K(H,`${g}.delete_backup`,{name:L});return o`<li>
<div class="row">
<div class="grow">
<p>${e}</p>
<p class="faint">${i.filter(Boolean).join(" · ")}</p>
</div>
${z(j2,this.t("download",{name:e}),()=>this.act(()=>this.download(C)))}
${this.isAdmin?z(E3,this.t("delete_named",{name:e}),()=>this.toDelete=C):A}
</div>
${this.toDelete?.id===L?this.renderQuestion(this.t("delete_warning"),"delete",a):A}
</li>`}};M1.styles=[k,c`:host{--width: 560px;display:contents}select{flex:1;width:0}ul{margin:0;padding:0;list-style:none}li{padding:8px 0}li+li{border-top:1px solid var(--line)}li .row{gap:2px}.question{gap:6px;padding-top:6px}`],p([x({attribute:!1})],M1.prototype,"site",2),p([x({attribute:!1})],M1.prototype,"ids",2),p([s()],M1.prototype,"backups",2),p([s()],M1.prototype,"display",2),p([s()],M1.prototype,"toDelete",2),p([s()],M1.prototype,"toReplace",2),p([s()],M1.prototype,"uploaded",2),M1=p([S("nec-backup-list")],M1)});var c1,p7=l(()=>{"use strict";F();f();B();n5();K1();P();T();J1();N2();s2();a3();R();i3();c2();x3();S2();u3();c1=class extends L1{constructor(){super(...arguments);this.query="";this.key="";this.value=null;this.inWords="";this.feed=new d1(this,()=>{let{sample:C,key:H}=this;return C&&!this.run?{command:"subscribe_settings",entity_id:C,keys:[H]}:void 0});this.find=C=>{this.query=C;let H=_2(this.hass,this.offered,C).map(L=>L.key);H.includes(this.key)||this.choose(H.length===1?H.join():"")}}get heading(){return this.run?this.inWords:this.t("change_setting")}get sample(){let C=[...this.samples??[]].filter(([,H])=>H[this.key]);return(C.find(([,H])=>H[this.key]?.found)??C[0])?.[0]}firstUpdated(){let{hass:C}=this,H=this.ids.flatMap(e=>G(C,e)??[]).filter(W);H.sort((e,r)=>Number(_(e))-Number(_(r)));let L=new Map(H.map(({device:e,id:r})=>[e?.model,r]));this.ask("list",!0,async()=>{await C.loadBackendTranslation("exceptions",g);let e=[...L.values()].map(async r=>[r,await S5(C,r)]);this.samples=new Map(await Promise.all(e))})}updated(){let{sample:C,key:H,feed:L}=this,e=this.samples?.get(C??"");!e||L.isStale||L.value?.[H]||(e[H]=null,this.requestUpdate())}get offered(){let C=[...this.samples?.values()??[]].flatMap(D2);return[...new Map(C.map(H=>[H.key,H])).values()].filter(H=>H.owner!=="display"&&(this.isAdmin||!h5(H)))}choose(C){C!==this.key&&([this.key,this.value]=[C,null])}start(C,H){C.preventDefault();let{hass:L,ids:e,key:r}=this,t=this.value??H?.value??null;if(!H||t===null)return;this.inWords=`${N(L,r)}: ${j(L,r,t,H)}`,this.run=new X1("change");let i=E1(L,"set_settings",{entity_id:e,settings:{[r]:t},confirm:H.guarded});for(let a of e)this.follow(a,i.then(n=>n[a]??{error:this.t("dead")}))}renderForm(){if(!this.samples)return this.error?A:o`<p class="empty">${h(this.t("reading"))}</p>`;if(!this.samples.size)return o`<p>${this.t("dead")}</p>`;let{key:C,feed:H}=this,L=this.sample&&!H.isStale?H.value?.[C]:void 0,e=L?{...L,key:C}:void 0;return o`
${f5(this.t("search"),this.query,this.find)} ${this.renderList()}
<form class="stack" @submit=${r=>this.start(r,e)}>
${C?i2(C,this.renderValue(e)):A}
<div class="row end">
${E(this.t("cancel"),this.close,"quiet")}
<button class="pill main" ?disabled=${!e?.found}>
${this.t("change")}
</button>
</div>
</form>
`}renderList(){let{hass:C}=this,H=_2(C,this.offered,this.query),L=H.some(({key:r})=>r===this.key),e=({key:r})=>o`<option value=${r} .selected=${I(r===this.key)}>
${N(C,r)}
</option>`;return o`<select
aria-label=${this.t("setting")}
@change=${r=>this.choose(r.target.value)}
>
<option value="" hidden .selected=${I(!L)}>
${H.length?this.t("choose_setting",{count:H.length}):this.t("no_matches")}
</option>
${[...new Set(H.map(r=>r.topic))].map(r=>o`<optgroup label=${this.t(`topic_${r}`)}>
${H.filter(t=>t.topic===r).map(e)}
</optgroup>`)}
</select>`}renderValue(C){let{hass:H,sample:L}=this;if(!L)return o`<p role="status">${this.t("none_has_it")}</p>`;if(!C?.found)return!C||C.reading?o`<p class="empty">${h(this.t("reading"))}</p>`:o`<p role="status">${this.t("unasked")}</p>`;let e=this.ids.length>1?this.t("display_count",{count:this.ids.length}):w(H,L),r={name:w(H,L),value:j(H,C.key,C.value,C)};return o`
${g5(H,{...C,available:!0,reading:!1,pending:!1},{value:this.value??C.value,isWaiting:!1,isInForm:!0,change:t=>this.value=t})}
${C.value===null?A:o`<p class="faint">${this.t("now_on",r)}</p>`}
${C.guarded?q("differs",o1,this.t("guarded_warning",{name:e})):A}
`}renderOutcome(C,H){return w5(this.hass,C,H)}renderNext({isRunning:C}){return C?A:E(this.t("back"),()=>this.run=void 0)}};c1.styles=[...L1.styles,O5],p([s()],c1.prototype,"samples",2),p([s()],c1.prototype,"query",2),p([s()],c1.prototype,"key",2),p([s()],c1.prototype,"value",2),c1=p([S("nec-change-dialog")],c1)});function h2(M){return M?{text:M,order:M,exported:M}:void 0}function T4(M,{hours:V}){let C=A2(V),H=w4[V?.attributes.unit_of_measurement??""];if(C===void 0||!H)return;let L=Math.round(C*H);return{text:F2(M,L),order:L,exported:L}}function B4(M,V){let C=w1(V);if(!C)return;let{state:H,celsius:L}=C,e=v5(L,M.config.unit_system.temperature);return{text:M.formatEntityState(H),order:L,exported:Number(e.toFixed(1))}}function P4(M,V){if(!V)return;let C={verbatim:B1(M,new Date(V))};return{text:d2(M,V),order:Date.parse(V),exported:C}}function m7(M,V,C){let H=n2(M,V),L=V.problem?.state==="off",e=H[0]?.kind??(L?"good":"unknown"),r=H.map(t=>t.text).join(", ")||(L?v(M.language,"no_fault"):n1(M,V));return{id:V.id,facts:C,health:e,values:{name:h2(V.name),area:h2(V.area),model:h2(V.device?.model),serial:h2(V.device?.serial_number),firmware:h2(V.device?.sw_version),address:h2(`${C.address} ID ${C.monitor_id}`),hours:T4(M,V),temperature:B4(M,V),health:{text:r,order:[...s5,"unknown","good"].indexOf(e),exported:r},last_backup:P4(M,C.last_backup)}}}function l7(M,V,C,H){let L=new Intl.Collator(H,{numeric:!0}),e=(r,t,i,a)=>{let[n,d]=[r.values[i]?.order,t.values[i]?.order];return n===void 0||d===void 0?+(n===void 0)-+(d===void 0):a*(typeof n=="number"?n-Number(d):L.compare(n,String(d)))};return[...M].sort((r,t)=>e(r,t,V,C)||e(r,t,"name",1))}var w4,s7=l(()=>{"use strict";P();J();j1();U();w4={w:168,d:24,h:1,min:1/60,s:1/3600,ms:1/36e5,μs:1/36e8}});function $4(M){let V=M.match(/\p{L}+/gu)??[];return/^[^\p{L}\p{N}]/u.test(M)||V.every(C=>F4.test(C))}function E4(M){if(M===void 0||M==="")return"";if(typeof M!="string")return typeof M=="number"?String(M):M.verbatim;let V=M.replace(/([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g,"$1'");return`"${$4(V)?"'":""}${V.replaceAll('"','""')}"`}function v7(M,V){let C=V.map(H=>`${H.map(E4).join(",")}\r
`);R5(M,"text/csv",["\uFEFF",...C])}var R4,F4,x7=l(()=>{"use strict";c3();R4="jan(uary?)?|feb(ruary?)?|m[aä]r(ch|z)?|mrz|apr(il)?|ma[iy]|ju[ln][eiy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?",F4=new RegExp(`^(${R4}|[ap]m?|e|t|true|false|wahr|falsch|[年月日時分])$`,"iu")});var D4,u7,Z7=l(()=>{a1();e2();D4={},u7=A1(class extends C1{constructor(){super(...arguments),this.ot=D4}render(M,V){return V()}update(M,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,L)=>H===this.ot[L]))return $}else if(this.ot===V)return $;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var c7=l(()=>{Z7()});var _4,p1,S7=l(()=>{"use strict";F();f();B();c7();K1();c5();T();$1();V1();R();Q();v3();_4={...P1,good:V2,unknown:P3},p1=class extends y{constructor(){super(...arguments);this.rows=[];this.columns=[];this.ticked=new Set;this.jobs={};this.sortedTo=new Map}willUpdate(C){C.has("order")&&(this.sortedTo=new Map(this.rows.map(({id:H},L)=>[H,L])))}toggle(C){let H=new Set(this.ticked);H.delete(C)||H.add(C),b(this,"tick",H)}render(){let{ticked:C,columns:H}=this,L=this.rows.map(i=>i.id),e=L.length>1,r=L.filter(i=>C.has(i)).length,t=o`<input
type="checkbox"
aria-label=${this.t("tick_all")}
.checked=${I(r===L.length)}
.indeterminate=${I(r>0&&r<L.length)}
@change=${()=>b(this,"tick",new Set(r?[]:L))}
/>`;return o`<div class="scroll">
<table aria-label=${this.t("displays")}>
<thead>
<tr>
${this.renderHeading("name",e?t:A)}
${H.map(i=>this.renderHeading(i))}
</tr>
</thead>
<tbody>
${q1(this.rows,i=>this.sortedTo.get(i.id)??i.id,i=>u7([i,C.has(i.id),JSON.stringify(this.jobs[i.id]),e,H.join()],()=>this.renderRow(i,e)))}
</tbody>
</table>
</div>
${this.renderError()}`}renderHeading(C,H){let L=this.order.by===C?this.order.sign:0;return o`<th
scope="col"
class=${C}
aria-sort=${["descending","none","ascending"][L+1]}
>
<div class="row">
${H}
<button
@click=${()=>b(this,"sort",{by:C,sign:L>0?-1:1})}
>
${this.t(C)}${Z(O3)}
</button>
</div>
</th>`}renderRow(C,H){let L=C.values.name?.text??C.id,e=o`<span class=${C.health}
>${Z(_4[C.health])}</span
>`,r=t=>{let i=C.values[t]?.text??"—";return t==="health"?o`${e} ${i}`:i};return o`<tr>
<th scope="row" class="name">
<div class="cell">
<div class="row">
${H?o`<input
type="checkbox"
aria-label=${this.t("tick",{name:L})}
.checked=${I(this.ticked.has(C.id))}
@change=${()=>this.toggle(C.id)}
/>`:A}
<button class="clip" @click=${()=>b(this,"open-display",C.id)}>
${L}
</button>
<span class="narrow"
>${["good","unknown"].includes(C.health)?A:e}</span
>
</div>
${this.jobs[C.id]?.map(t=>this.renderJob(C.id,L,t))}
</div>
</th>
${this.columns.map(t=>o`<td class=${t}>${r(t)}</td>`)}
</tr>`}renderJob(C,H,L){let{hass:e}=this,r=this.t(L.kind),t={percent:L.percent,seconds:L.seconds_left},i=()=>this.ask(L.id,!0,()=>k5(e,C,L));return o`<div class="row job">
<div class="grow faint">
${r} · ${B5(e,t)}
${T5(`${r} · ${H}`,t)}
</div>
${this.isAdmin||L.user_id===e.user?.id?z(f1,this.t("cancel_for",{name:H}),i):A}
</div>`}};p1.styles=[k,Z5,c`
.scroll {
max-height: calc(100vh - 170px);
min-height: 80px;
margin: 0 -16px;
overflow: auto;
}
table {
--icon: 18px;
font-variant-numeric: tabular-nums;
white-space: nowrap;
}
:is(th, td) {
height: 42px;
padding: 0 8px;
}
tr > :last-child {
padding-right: 16px;
}
thead,
th.name {
position: sticky;
background: var(--ha-card-background, var(--paper));
}
thead {
top: 0;
z-index: 1;
}
th.name {
left: 0;
padding-left: 13px;
font-weight: 500;
}
th button {
min-height: 32px;
max-width: 40cqw;
}
thead .icon {
--icon: 14px;
margin: 0 -12px 0 2px;
visibility: hidden;
}
[aria-sort$="ending"] .icon {
visibility: visible;
}
[aria-sort="descending"] .icon {
rotate: 180deg;
}
:is(.hours, .temperature),
:is(.hours, .temperature) .row {
justify-content: flex-end;
text-align: end;
}
.health {
padding-left: 20px;
}
.unknown {
color: var(--faint);
}
.job {
gap: 0;
min-width: 220px;
font-weight: 400;
}
.job progress {
display: block;
height: 4px;
}
@container (min-width: 900px) {
.cell {
display: flex;
justify-content: space-between;
gap: 16px;
}
.narrow {
display: none;
}
}
`],p([x({attribute:!1})],p1.prototype,"rows",2),p([x({attribute:!1})],p1.prototype,"columns",2),p([x({attribute:!1})],p1.prototype,"order",2),p([x({attribute:!1})],p1.prototype,"ticked",2),p([x({attribute:!1})],p1.prototype,"jobs",2),p1=p([S("nec-site-table")],p1)});var N4,W4,S1,h7=l(()=>{"use strict";F();f();B();k1();P();J();T();$1();s2();p3();u5();R();Q();n7();d7();p7();s7();x7();S7();N4=4,W4={change_setting:Y2,backups:_3,back_up:F3,compare:R3,restore:k3},S1=class extends x1{constructor(){super(...arguments);this.order={by:"name",sign:1};this.ticked=new Set;this.site=new d1(this,()=>I2);this.made=new Map}static getStubConfig(){return{}}getGridOptions(){return{columns:"full",min_columns:12}}watched(){return Object.keys(this.site.value?.displays??{}).flatMap(H=>Q1(this.hass,H))}rowsOf(C){let{hass:H,made:L}=this,{entities:e,devices:r,areas:t,locale:i,localize:a,config:n,formatEntityState:d}=H,m=[e,r,t,i,a,n,d];this.made=new Map;for(let[O,D]of Object.entries(C.displays)){let i1=[...m,JSON.stringify(D),...Q1(H,O)],Y=L.get(O),H2=Y&&m5(Y.from,i1)?void 0:G(H,O),h3=H2?{from:i1,row:m7(H,H2,D)}:Y;h3&&this.made.set(O,h3)}let u=[...this.made.values()].map(O=>O.row);return l7(u,this.order.by,this.order.sign,H.language)}export(C){let H=["name",...a2],L=this.hass.config.unit_system.temperature,e=B1(this.hass,new Date).slice(0,10);v7(`displays-${e}.csv`,[H.map(r=>this.t(r)+(r==="temperature"?` (${L})`:"")),...C.map(r=>H.map(t=>r.values[t]?.exported))])}render(){let{hass:C}=this,H=this.site.value;if(!H)return o`<ha-card
><div class="empty">${h(this.t("reading"))}</div></ha-card
>`;let L=this.rowsOf(H);if(!L.length)return this.renderEmpty(J2,this.t("no_displays"));let e=a2.filter(r=>this.config.columns?.includes(r)??!0);return o`
<ha-card>
${this.renderHeader(L)}
<nec-site-table
.hass=${C}
.rows=${this.isSample?L.slice(0,N4):L}
.columns=${e}
.order=${this.order}
.ticked=${this.ticked}
.jobs=${H.jobs}
@sort=${({detail:r})=>this.order=r}
@tick=${({detail:r})=>this.ticked=r}
@open-display=${({detail:r})=>this.openDisplay=r}
></nec-site-table>
</ha-card>
${y5(C,this.openDisplay,()=>this.openDisplay=void 0)}
${this.renderTask(H)}
`}renderTask(C){if(!this.task)return A;let{hass:H,task:{kind:L,ids:e}}=this,r=()=>this.task=void 0;return L==="backups"?o`<nec-backup-list
.hass=${H}
.site=${C}
.ids=${e}
@dismissed=${r}
></nec-backup-list>`:L==="change_setting"?o`<nec-change-dialog
.hass=${H}
.site=${C}
.ids=${e}
@dismissed=${r}
></nec-change-dialog>`:o`<nec-backup-dialog
.hass=${H}
.site=${C}
.job=${L}
.ids=${e}
@dismissed=${r}
></nec-backup-dialog>`}get isSample(){return this.parentElement?.classList.contains("preview")??!1}renderHeader(C){let H=d=>d.map(m=>m.id).filter(m=>this.ticked.has(m)||d.length===1),L=C.filter(d=>d.facts.has_backups),e=H(C),r=C.filter(({health:d})=>!["good","unknown"].includes(d)),t=[this.t("display_count",{count:C.length}),r.length&&this.t("trouble_count",{count:r.length})],i=e.length?this.t("ticked_count",{count:e.length}):this.t("tick_hint"),a=this.isAdmin?["back_up","compare","restore"]:["back_up","compare"],n=(d,m)=>o`<button
class="pill ${d==="backups"?"quiet":""}"
?disabled=${!m.length&&d!=="backups"}
@click=${()=>this.task={kind:d,ids:m}}
>
${Z(W4[d])}${this.t(d)}
</button>`;return o`<header class="wrap">
<div class="grow">
<h2 class="clip">${this.config.name??this.t("displays")}</h2>
<div class="faint">${t.filter(Boolean).join(" · ")}</div>
</div>
<div class="row wrap jobs">
${C.length>1?o`<span class="faint">${i}</span>`:A}
${n("change_setting",e)}
${L.length?a.map(d=>n(d,H(L))):A}
</div>
<div class="row wrap files">
${L.length?n("backups",H(L)):A}
<button class="pill quiet" @click=${()=>this.export(C)}>
${Z(j2)}${this.t("export")}
</button>
</div>
</header>`}};S1.styles=[k,c`ha-card{padding-bottom:4px}header>.grow{min-width:140px}.files{gap:0;margin-inline:-8px}.quiet{padding:0 8px}.jobs{gap:6px}.jobs .faint{margin-inline-end:6px}@container (max-width: 1150px){.jobs{order:1}.jobs,.jobs .faint{width:100%}}`],p([s()],S1.prototype,"order",2),p([s()],S1.prototype,"ticked",2),p([s()],S1.prototype,"openDisplay",2),p([s()],S1.prototype,"task",2),S1=p([S(v1)],S1)});function f2(M,V=1){return{type:"grid",column_span:V,cards:[{grid_options:{columns:"full"},...M}]}}function O7(M,V){let C=new Intl.Collator(M.language,{numeric:!0}),H=L=>`${L.area??""} ${L.name}`;return V.flatMap(L=>G(M,L)??[]).sort((L,e)=>C.compare(H(L),H(e)))}function U4(M,V){let C=new Set(Object.values(V.walls).flatMap(F1)),H=Object.entries(V.walls).map(([i,{columns:a}])=>f2({type:`custom:${s1}`,entity:i},a>2?2:1)),L=Object.keys(V.displays).filter(i=>!C.has(i)),e=O7(M,L).map(({id:i})=>f2({type:`custom:${O1}`,entity:i})),r=!H.length&&M.user?.is_admin&&u2(V).length>1,t=[...H,...e,...r?[f2({type:`custom:${s1}`})]:[]];return t.length?t:[f2({type:`custom:${v1}`})]}function f7(M){return{column_span:4,strategy:{type:`custom:${o2}`,part:M}}}async function G4(M,V){let C=await r7(V),H=Object.values(C.displays),L={displays:U4(V,C),site:H.length?[f2({type:`custom:${v1}`},4),f7("history")]:[],schedules:H.some(e=>e.has_backups)?[f7("calendar")]:[]};return{views:Object.entries(L).filter(([,e])=>e.length).map(([e,r])=>({path:e,title:v(V.language,e),type:"sections",max_columns:4,sections:r}))}}function g7(M){return JSON.stringify(V3(M).map(V=>{let{friendly_name:C,group_entities:H=[]}=M.states[V]?.attributes??{};return[V,C,L3(M,V),[...H].sort()]}))}var I4,z4,F5,k7=l(()=>{"use strict";k1();P();$1();U();I4=12;z4={history(M,V){let C=V.flatMap(({name:e,temperatures:[r]})=>r?{entity:r.entity_id,name:e}:[]);return!(C.length>0&&C.length<=I4)||!M.config.components.includes("history")?void 0:{type:"history-graph",title:v(M.language,"first_sensors"),hours_to_show:3,entities:C}},calendar(M,V){let C=V.flatMap(H=>H.calendar?.entity_id??[]);return C.length?{type:"calendar",initial_view:"listWeek",show_add_event:!0,entities:C}:{type:"markdown",content:v(M.language,"no_schedules")}}};customElements.define(`ll-strategy-dashboard-${o2}`,(F5=class extends HTMLElement{static shouldRegenerate(M,V,C){return g7(V)!==g7(C)}static getCreateSuggestions(M){return{title:v(M.language,"displays"),icon:"mdi:television"}}},F5.noEditor=!0,F5.generate=G4,F5));customElements.define(`ll-strategy-section-${o2}`,class extends HTMLElement{static generate({part:M},V){let C=z4[M](V,O7(V,y1(V,"display")));return C?f2(C,4):{type:"grid",cards:[]}}})});var y7,Q4,D1,b7=l(()=>{a1();e2();y7="important",Q4=" !"+y7,D1=A1(class extends C1{constructor(M){if(super(M),M.type!==e1.ATTRIBUTE||M.name!=="style"||M.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(M){return Object.keys(M).reduce((V,C)=>{let H=M[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(M,[V]){let{style:C}=M.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let L=V[H];if(L!=null){this.ft.add(H);let e=typeof L=="string"&&L.endsWith(Q4);H.includes("-")||e?C.setProperty(H,e?L.slice(0,-11):L,e?y7:""):C[H]=L}}return $}})});var $5=l(()=>{b7()});var E5,w7=l(()=>{"use strict";E5=class M{constructor(V,C,H,L){this.columns=V;this.rows=C;this.places=H;this.waiting=L}static empty(V,C,H){return new M(V,C,Array.from({length:V*C}),H)}get isComplete(){return this.places.every(Boolean)}get current(){return this.isComplete?void 0:this.waiting[0]}with(V,C){return new M(this.columns,this.rows,V,C)}tap(V){let[C,H]=[[...this.places],this.places[V]];if(C[V]=H?void 0:this.current,H)return this.with(C,[H,...this.waiting]);let L=this.with(C,this.waiting.slice(1));return L.waiting.length===1?L.filled(1):L}skip(){return this.with(this.places,[...this.waiting.slice(1),...this.waiting.slice(0,1)])}filled(V=1/0){if(this.places.filter(H=>!H).length>V)return this;let C=[...this.waiting];return this.with(this.places.map(H=>H??C.shift()),C)}}});var j4,K4,_1,T7=l(()=>{"use strict";f();B();$5();T();V1();Q();j4=10,K4={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},_1=class extends y{constructor(){super(...arguments);this.displays=0;this.present=[0,0];this.move=C=>{let[H,L]=K4[C.key]??[];if(H===void 0||L===void 0)return;C.preventDefault();let e=`${this.marked[0]+H}x${this.marked[1]+L}`;this.renderRoot.querySelector(`[data-size="${e}"]`)?.focus()}}get marked(){let C=this.present[0]*this.present[1];return this.pointedAt??(C&&C<=this.displays?this.present:[1,1])}render(){let C=Math.min(this.displays,j4),H=Array.from({length:C*C},(L,e)=>[e%C+1,Math.floor(e/C)+1]);return o`<div
class="sizes"
role="group"
aria-label=${this.t("size")}
style=${D1({"--side":C})}
@keydown=${this.move}
>
${H.map(L=>this.renderSize(L))}
</div>`}renderSize([C,H]){if(C*H>this.displays)return o`<span></span>`;let[L,e]=this.marked,r=()=>this.pointedAt=[C,H];return o`<button
class=${C<=L&&H<=e?"marked":""}
data-size="${C}x${H}"
tabindex=${C===L&&H===e?0:-1}
aria-label="${C}×${H}: ${this.t("size_of",{columns:C,rows:H})}"
@focus=${r}
@pointerenter=${r}
@click=${()=>b(this,"sized",[C,H])}
>
${C}×${H}
</button>`}};_1.styles=[k,c`.sizes{display:grid;grid-template-columns:repeat(var(--side),minmax(0,72px));grid-auto-rows:34px;justify-content:center;gap:3px;container-type:inline-size}.sizes>*{border-radius:5px;background:var(--well);font-size:clamp(10px,2.6cqw,13px)}.sizes>button{background:var(--tint)}.sizes>.marked{background:var(--link);color:var(--paper)}`],p([x({type:Number})],_1.prototype,"displays",2),p([x({attribute:!1})],_1.prototype,"present",2),p([s()],_1.prototype,"pointedAt",2),_1=p([S("nec-size-picker")],_1)});var D5,S3=l(()=>{"use strict";f();D5=c`.wall{display:grid;grid-template-columns:repeat(var(--columns),minmax(0,1fr));gap:3px;width:100%;max-width:calc(480px * 16 / 9 * var(--columns) / var(--rows));margin:0 auto;padding:4px;border-radius:10px;background:#0e1013}.tile{position:relative;width:100%;min-height:32px;border-radius:5px;background:#2a2e35;color:#fff;aspect-ratio:16 / 9}.tile:focus-visible{z-index:1;outline:3px solid #ffd54f;outline-offset:0}.face{position:absolute;inset:0;display:flex;flex-direction:column;align-items:center;justify-content:center;padding:0 5px;line-height:1.2;container-type:size}.face>*{max-width:100%}.reading{--icon: 1em;display:flex;align-items:center;gap:2px;font-size:clamp(11px,min(34cqh,26cqw),32px);font-weight:500}.reading .spinner{width:.8em;height:.8em}.name,.showing{font-size:clamp(11px,13cqh,14px)}@container (max-height: 66px){.name{display:none}}@container (max-width: 36px){.showing,.icon~*{display:none}}`});var h1,B7=l(()=>{"use strict";F();f();B();$5();P();T();$1();x2();V1();R();Q();w7();T7();S3();h1=class extends y{constructor(){super(...arguments);this.isTakingApart=!1}get layout(){return this.site.walls[this.wall??""]}stateOf(C){return this.hass.states[C]?.state??"unavailable"}get candidates(){return u2(this.site,this.layout).filter(H=>this.stateOf(H)!=="unavailable")}get ownTiles(){return this.candidates.filter(C=>this.layout?.tiles.includes(C))}leftOutOf(C){return this.ownTiles.filter(H=>!C.includes(H)&&this.stateOf(H)==="on")}updated(){let C=this.arrangement?.current,H=C&&this.isConnected&&this.stateOf(C)==="on";this.moveSign(H?C:void 0)}disconnectedCallback(){super.disconnectedCallback(),this.moveSign(void 0)}moveSign(C){let H=this.signShower;C!==H&&(this.signShower=C,H&&this.identify(H,!1).catch(()=>{}),C&&this.showSign(C))}showSign(C){this.ask("sign",C,()=>this.identify(C,!0))}identify(C,H){return this.hass.callWS({type:`${g}/identify`,entity_id:C,show:H})}takeApart(C){return K(this.hass,`${g}.take_apart_video_wall`,{entity_id:C})}apply(C,{columns:H,rows:L,places:e}){C.preventDefault();let[r,{layout:t}]=[new FormData(C.target),this],i=(t?t.name:r.get("name").trim())??void 0,a=r.has("compensation"),n=this.leftOutOf(e);if(!t&&i&&e7(this.site,i)){this.error=this.t("name_taken",{name:i});return}this.ask("apply",!0,async()=>{await K(this.hass,`${g}.configure_video_wall`,{columns:H,rows:L,displays:e,name:i,compensation:a||t?.compensation?a:void 0}),n.length&&await this.takeApart(n),i&&!t&&p5(this.t("wall_created",{name:i})),b(this,"dismissed")})}render(){let{arrangement:C,wall:H}=this,L=C?this.renderPlaces(C):this.renderSizes();return this.isTakingApart&&H&&(L=this.renderTakingApart(H)),o`<nec-dialog
.heading=${H?w(this.hass,H):this.t("new_wall")}
@dismiss=${()=>b(this,"dismissed")}
>
${L}${this.renderError()}
</nec-dialog>`}renderSizes(){return o`
<p>${this.t("choose_size")}</p>
<nec-size-picker
.hass=${this.hass}
.displays=${this.candidates.length}
.present=${[this.layout?.columns??0,this.layout?.rows??0]}
@sized=${({detail:C})=>{this.arrangement=E5.empty(...C,this.candidates),this.updateComplete.then(()=>this.renderRoot.querySelector(".tile")?.focus())}}
></nec-size-picker>
${this.renderRemoval()}
`}renderRemoval(){let{layout:C,wall:H=""}=this;return C?.name&&this.stateOf(H)==="unavailable"?o`<p class="faint">${this.t("delete_dead_wall")}</p>`:!C?.name&&!this.ownTiles.length?A:o`<div class="row">
<button class="pill quiet bad" @click=${()=>this.isTakingApart=!0}>
${this.t("take_apart")}
</button>
</div>`}renderTakingApart(C){let H=()=>this.ask("apply",!0,async()=>{await this.takeApart(this.layout?.name?[C]:this.ownTiles),b(this,"dismissed")});return o`
<p>${this.t("take_apart_warning")}</p>
${this.renderButtons(this.t("take_apart"),()=>this.isTakingApart=!1,H)}
`}renderPlaces(C){let{columns:H,rows:L,places:e,current:r}=C;return o`
<div class="notice" role="status">
${r&&this.isWaiting("sign")?o`<i>${h()}</i>`:Z($3)}
<span>${r?this.prompt(r):this.t("all_placed")}</span>
</div>
<div class="wall" style=${D1({"--columns":H,"--rows":L})}>
${e.map((t,i)=>this.renderPlace(C,i,t))}
</div>
${this.renderPowerOn(r?[r]:e.flatMap(t=>t??[]))}
${r?this.renderSteps(C,r):this.renderForm(C)}
`}prompt(C){let H={name:w(this.hass,C),id:this.site.displays[C]?.monitor_id??""};return this.t(this.stateOf(C)==="on"?"tap_place":"no_sign_while_off",H)}renderPlace(C,H,L){let{columns:e}=C,r=this.t("place",{row:Math.floor(H/e)+1,column:H%e+1}),t=L&&this.site.displays[L]?.monitor_id;return o`<button
class="tile ${L?"taken":""}"
aria-label=${L?`ID ${t??""}, ${w(this.hass,L)}, ${r}`:r}
?disabled=${this.isWaiting("apply")}
@click=${()=>this.arrangement=this.arrangement?.tap(H)}
>
<span class="face">
<span class="reading">${t?`ID ${t}`:"+"}</span>
<span class="showing clip">${L&&w(this.hass,L)}</span>
</span>
</button>`}renderPowerOn(C){let H=C.filter(e=>this.stateOf(e)==="off");return H.length?o`<button class="pill" @click=${()=>this.ask("power",!0,()=>K(this.hass,"media_player.turn_on",{entity_id:H}))}>
${this.isWaiting("power")?h():A}
<span class="clip"
>${this.t("turn_on")}:
${H.map(e=>w(this.hass,e)).join(", ")}</span
>
</button>`:A}renderSteps(C,H){return o`<div class="row wrap end steps">
${Object.entries({back:()=>this.arrangement=void 0,show_again:()=>this.showSign(H),skip:()=>this.arrangement=C.skip(),fill:()=>this.arrangement=C.filled()}).map(([e,r])=>o`<button class="pill quiet" @click=${r}>
${this.t(e)}
</button>`)}
</div>`}freeName(){let H=Object.values(this.hass.devices).flatMap(r=>[r?.name,r?.name_by_user]),L=new Set(H.map(r=>r?.toLowerCase())),e=this.t("wall");for(let r=2;L.has(e.toLowerCase());r++)e=`${this.t("wall")} ${r}`;return e}renderForm(C){let{layout:H}=this,L=this.leftOutOf(C.places).map(e=>w(this.hass,e)).join(", ");return o`<form
class="stack"
@submit=${e=>this.apply(e,C)}
>
${this.wall?A:o`<label class="field">
<span class="faint">${this.t("name")}</span>
<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${this.freeName()}
/>
</label>`}
${L?o`<p class="faint">${this.t("left_out",{names:L})}</p>`:A}
<label class="row">
<input
type="checkbox"
name="compensation"
?checked=${H?.compensation??!1}
/>
${this.t("compensation")}
</label>
${this.renderButtons(this.t("apply"),()=>this.arrangement=void 0)}
</form>`}renderButtons(C,H,L){let e=this.isWaiting("apply");return o`<div class="row end">
<button type="button" class="pill quiet" ?disabled=${e} @click=${H}>
${this.t("back")}
</button>
<button class="pill main" ?disabled=${e} @click=${L}>
${e?h():A}${C}
</button>
</div>`}};h1.styles=[k,D5,c`:host{--width: 560px;display:contents}.notice[role=status]{min-height:60px}i{display:flex;padding:2px}.taken{background:#17699e}.steps{gap:0;margin:0 -8px}.steps .pill{padding:0 8px}.pill.bad{color:var(--bad)}`],p([x({attribute:!1})],h1.prototype,"site",2),p([x()],h1.prototype,"wall",2),p([s()],h1.prototype,"arrangement",2),p([s()],h1.prototype,"isTakingApart",2),h1=p([S("nec-layout-dialog")],h1)});function R7(M){let C=Math.min(Math.max((M-N5)/(R2-N5),0),1)*(_5.length-1),[H=_5[0],L=H]=_5.slice(Math.floor(C));return`color-mix(in oklab,${H},${L} ${Math.round(100*(C%1))}%)`}var N5,_5,P7,F7=l(()=>{"use strict";j1();N5=30,_5=["#17699e","#4a4fb5","#953a9c","#cf2a2a"],P7=`linear-gradient(90deg in oklab,${_5.join()})`});var C2,$7=l(()=>{"use strict";f();B();$5();P();J();T();j1();$1();V1();R();Q();F7();S3();C2=class extends y{tileOf(V,C,H){let{columns:L}=this.layout,e=H===void 0?void 0:this.t("place",{row:Math.floor(H/L)+1,column:H%L+1}),r=V?G(this.hass,V):void 0;if(!r)return{place:e,troubles:[{kind:"dead",text:this.t("missing")}]};let t=n2(this.hass,r);return this.wall.problem?.attributes.other_input?.includes(r.id)?t.push({kind:"differs",text:this.t("other_input")}):W(r)&&_(r)!==C&&t.push({kind:"differs",text:this.t(C?"off_alone":"on_alone")}),{display:r,place:e,troubles:t}}render(){let{columns:V,tiles:C,others:H}=this.layout,L=F1(this.layout).map(n=>this.hass.states[n]?.state),e=n=>L.filter(d=>d===n).length,r=e("on")>=e("off"),t=C.map((n,d)=>this.tileOf(n,r,d)),i=H.map(n=>this.tileOf(n,r)),a=[...t,...i];return o`<div class="stack">
${this.renderGrid(t,V)}
${t.length&&i.length?o`<p class="faint">${this.t("not_placed")}</p>`:A}
${this.renderGrid(i,Math.max(V,Math.ceil(Math.sqrt(i.length))))}
${a.some(({display:n})=>n&&w1(n))?this.renderScale():A}
${this.renderTroubles(a)}
</div>`}renderGrid(V,C){if(!V.length)return A;let H=Math.ceil(V.length/C);return o`<div
class="wall"
style=${D1({"--columns":C,"--rows":H})}
>
${V.map(L=>this.renderTile(L))}
</div>`}renderTile({display:V,place:C,troubles:H}){let L=V&&w1(V),{activity:e,source:r}=V?.player.attributes??{},[t]=H,i=t?.text;V&&W(V)&&(i=_(V)&&r&&!e?r:n1(this.hass,V));let a=L&&`${F2(this.hass,Math.round(L.value))}°`,n=[V?.name,a,i,...H.map(m=>m.text),C],d=[...new Set(n)].filter(Boolean).join(", ");return o`<button
class="tile ${V?.player.state??""}"
data-trouble=${t?.kind??A}
style=${D1({"--heat":L&&R7(L.celsius)})}
title=${d}
aria-label=${d}
?disabled=${!V}
@click=${()=>b(this,"open-tile",V?.id)}
>
<span class="face">
<span class="name clip">${V?.name}</span>
<span class="reading">
${e?h():A}
${H.slice(0,2).map(({kind:m})=>Z(P1[m]))}
<span>${a}</span>
</span>
<span class="showing clip">${i}</span>
</span>
</button>`}renderScale(){let V=this.hass.config.unit_system.temperature,C=H=>T1(this.hass,Math.round(v5(H,V)),V);return o`<div class="row end faint scale" aria-hidden="true">
${C(N5)}<span style=${D1({background:P7})}></span>${C(R2)}
</div>`}renderTroubles(V){let C=new Map;for(let{display:H,place:L,troubles:e}of V)for(let{kind:r,text:t}of e){let i=[...C.get(t)?.names??[],H?.name??L??""];C.set(t,{kind:r,names:i})}return[...C].map(([H,{kind:L,names:e}])=>{let r=e.length>3?this.t("tile_count",{count:e.length}):e.join(" · ");return o`<div class="notice ${L}">
${Z(P1[L])}<span><b>${H}</b> ${r}</span>
</div>`})}};C2.styles=[k,D5,c`.stack{gap:8px}.tile.on{background:radial-gradient(120% 160% at 100% 0,#fff2,transparent 60%),var(--heat, #4b5563)}.tile[data-trouble]:after{position:absolute;inset:2px;border:2px solid #fff;border-radius:3px;content:""}.tile[data-trouble=differs]:after,.tile[data-trouble=no_signal]:after{border-style:dashed}.tile[data-trouble=dead]{background:repeating-linear-gradient(45deg,#2a2e35 0 6px,#464c57 6px 12px);opacity:1}.scale{font-size:12px}.scale span{width:96px;height:6px;border-radius:3px}b{margin-inline-end:4px;font-weight:500}`],p([x({attribute:!1})],C2.prototype,"wall",2),p([x({attribute:!1})],C2.prototype,"layout",2),C2=p([S("nec-tiles")],C2)});var N1,E7=l(()=>{"use strict";F();f();B();n5();k1();P();j1();$1();s2();p3();u5();e3();R();E2();Q();B7();$7();N1=class extends x1{constructor(){super(...arguments);this.site=new d1(this,()=>I2)}static getStubConfig(C){return{entity:y1(C,"wall")[0]}}get entity(){let C=Object.entries(this.site.value?.walls??{}),[H]=C.find(([L])=>L===this.chosen)??C[0]??[""];return[this.config.entity,H].find(Boolean)??""}watched(){let C=this.site.value,H=C?.walls[this.entity],L=this.editing?Object.keys(C?.displays??{}):H?F1(H):[];return[this.entity,...L].flatMap(e=>Q1(this.hass,e))}render(){let{hass:C,entity:H,editing:L}=this,e=this.site.value;if(!e)return o`<ha-card
><div class="empty">${h(this.t("reading"))}</div></ha-card
>`;let[r,t]=[G(C,H),e.walls[H]];return o`
${r&&t?this.renderWall(e,r,t):this.renderNoWall(e)}
${y5(C,this.openTile,()=>this.openTile=void 0)}
${L?o`<nec-layout-dialog
.hass=${C}
.site=${e}
.wall=${L.id}
@dismissed=${()=>this.editing=void 0}
></nec-layout-dialog>`:A}
`}mayLayOut(C,H){return this.isAdmin&&(!!H?.name||u2(C,H).length>1)}renderNoWall(C){let{entity:H}=this,L=o`<button class="pill main" @click=${()=>this.editing={}}>
${this.t("new_wall")}
</button>`;return H?this.renderEmpty(W5,this.t("not_a_wall",{entity:H})):this.renderEmpty(W5,this.t("no_wall"),this.mayLayOut(C)?L:A)}renderWall(C,H,L){let{hass:e}=this,r=L.columns?`${L.columns} × ${L.rows}`:this.t("not_laid_out");return o`<ha-card>
<header>
<div class="grow">
<h2 class="clip">${this.config.name??H.name}</h2>
<div class="row faint" role="status">
${r} ·
${n1(e,H)}${H.player.attributes.activity?h():A}
</div>
</div>
${this.mayLayOut(C)?z(q2,this.t("new_wall"),()=>this.editing={}):A}
${this.mayLayOut(C,L)?z(K3,this.t("lay_out"),()=>this.editing={id:H.id}):A}
</header>
${this.renderChoice(C)}
<nec-tiles
.hass=${e}
.wall=${H}
.layout=${L}
@open-tile=${({detail:t})=>this.openTile=t}
></nec-tiles>
${this.config.show_controls===!1?A:i2(H.id,o`<nec-controls .hass=${e} .display=${H}></nec-controls>`)}
</ha-card>`}renderChoice(C){let H=Object.keys(C.walls);return this.config.entity||H.length<2?A:R1({label:this.t("wall"),options:H.map(L=>[L,w(this.hass,L)]),value:this.entity,choose:L=>this.chosen=L})}};N1.styles=[k,c`header{gap:0;margin:0 -8px -4px 0}`],p([s()],N1.prototype,"chosen",2),p([s()],N1.prototype,"openTile",2),p([s()],N1.prototype,"editing",2),N1=p([S(s1)],N1)});var J4={};function D7(M,V,C){return{type:V,get name(){return v(document.documentElement.lang,`${M}_card`)},get description(){return v(document.documentElement.lang,`${M}_card_description`)},...C}}var q4,_7=l(()=>{"use strict";A3();M7();h7();k7();E7();k1();P();U();q4=[["display",O1],["wall",s1],["site",v1]];(window.customCards??=[]).push(...q4.map(([M,V])=>D7(M,V,{preview:!0,getEntitySuggestion:(C,H)=>P2(C,H)===M?{config:{type:`custom:${V}`,entity:H}}:null})));(window.customStrategies??=[]).push(D7("dashboard",o2,{strategyType:"dashboard"}))});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(_7(),J4)));
